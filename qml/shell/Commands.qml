pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// The window's shortcuts, and the dialogs that they and the menu open.
Item {
    id: root

    readonly property string sceneName: App.workbench.title || App.files.fileName || qsTr("Untitled scene")
    readonly property bool editing: App.page === App.Workbench && !App.presenting

    function togglePresenting(): void {
        commitTyping()
        App.presenting = !App.presenting
    }

    function giveLecture(): void {
        commitTyping()
        Presenter.giveLecture()
    }

    function chooseFile(): void {
        commitTyping()
        opener.open()
    }

    function chooseSavePath(): void {
        saver.open()
    }

    // Opening a file reorders the very menu that asks for it.
    function openLater(path: string): void {
        recent.path = path
        recent.restart()
    }

    function showExport(): void {
        exporter.open()
    }

    function showPreferences(): void {
        preferences.open()
    }

    function showShortcuts(): void {
        shortcuts.open()
    }

    function checkComputer(): void {
        computerCheck.open()
    }

    // What is half typed in a field belongs to the scene that is saved.
    function commitTyping(): void {
        const field = root.Window.activeFocusItem as Entry
        if (field?.inputMethodComposing)
            InputMethod.commit()
        field?.editingFinished()
    }

    Shortcut {
        sequence: "Ctrl+N"
        enabled: !App.presenting
        onActivated: {
            root.commitTyping()
            App.files.startNew()
        }
    }
    Shortcut {
        sequence: "Ctrl+O"
        enabled: !App.presenting
        onActivated: root.chooseFile()
    }
    Shortcut {
        sequence: "Ctrl+S"
        enabled: !App.presenting
        onActivated: {
            root.commitTyping()
            App.files.save()
        }
    }
    Shortcut {
        sequence: "Ctrl+Shift+S"
        enabled: !App.presenting
        onActivated: {
            root.commitTyping()
            root.chooseSavePath()
        }
    }
    Shortcut {
        sequence: "Ctrl+Q"
        onActivated: {
            root.commitTyping()
            App.presenting = false
            App.files.requestQuit()
        }
    }
    Shortcut {
        sequence: "Ctrl+Z"
        enabled: root.editing
        onActivated: App.workbench.undo()
    }
    Shortcut {
        sequences: ["Ctrl+Shift+Z", "Ctrl+Y"]
        enabled: root.editing
        onActivated: App.workbench.redo()
    }
    Shortcut {
        // A clicker's "start" button sends one or the other.
        sequences: ["F5", "Shift+F5"]
        onActivated: root.togglePresenting()
    }
    Shortcut {
        sequence: "Ctrl+L"
        enabled: !App.presenting
        onActivated: root.giveLecture()
    }
    Shortcut {
        sequence: Keyboard.hideResults
        enabled: root.editing
        onActivated: App.workbench.hidesResults = !App.workbench.hidesResults
    }
    Shortcut {
        sequence: "Ctrl+F"
        enabled: root.editing
        onActivated: App.largeFrame = !App.largeFrame
    }
    Shortcut {
        sequence: "Ctrl+E"
        enabled: !App.presenting
        onActivated: root.showExport()
    }
    Shortcut {
        sequence: "Ctrl+,"
        enabled: !App.presenting
        onActivated: root.showPreferences()
    }
    Shortcut {
        sequence: "F1"
        enabled: !App.presenting
        onActivated: root.showShortcuts()
    }
    Repeat {
        model: 4

        Item {
            id: pageKey

            required property int index

            Shortcut {
                sequence: "Ctrl+" + (pageKey.index + 1)
                enabled: !App.presenting
                onActivated: App.page = pageKey.index
            }
        }
    }

    Connections {
        function onAskForSavePath(): void {
            root.chooseSavePath()
        }

        target: App.files
    }

    Later {
        id: recent

        property string path

        onTriggered: App.openPath(path)
    }
    FilePicker {
        id: opener

        title: qsTr("Open a scene")
        filters: [qsTr("Scenes (*.json)"), qsTr("All files (*)")]
        onPicked: file => App.openUrl(file)
    }
    FilePicker {
        id: saver

        title: qsTr("Save the scene")
        filters: [qsTr("Scenes (*.json)")]
        proposal: App.files.fileName
        suffix: "json"
        onPicked: file => App.files.saveAs(file)
        onCancelled: App.files.cancel()
    }
    OnDemand {
        id: exporter
        sourceComponent: ExportSheet {}
    }
    OnDemand {
        id: preferences
        sourceComponent: PreferencesSheet {}
    }
    OnDemand {
        id: shortcuts
        sourceComponent: ShortcutSheet {}
    }
    OnDemand {
        id: computerCheck
        sourceComponent: ComputerCheckSheet {}
    }
}
