pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Dialogs
import Fragstack

// The system's file dialog, made only when it is needed.
Holder {
    id: root

    required property string title
    required property list<string> filters
    // The ending that a saved file gets; empty to open a file.
    property string suffix

    signal picked(file: url)
    signal cancelled

    function open(): void {
        root.active = false
        root.active = true
    }

    active: false
    sourceComponent: Item {
        Component.onCompleted: dialog.open()

        FileDialog {
            id: dialog

            objectName: "fileDialog"
            title: root.title
            nameFilters: Array.from(root.filters)
            defaultSuffix: root.suffix
            fileMode: root.suffix === "" ? FileDialog.OpenFile : FileDialog.SaveFile
            currentFolder: App.files.folder
            onAccepted: root.picked(dialog.selectedFile)
            onRejected: root.cancelled()
        }
    }
}
