pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// Copies or saves `subject` as a picture for slides, at twice its size on the screen.
MenuButton {
    id: root

    required property Item subject

    function capture(file: url): void {
        Theme.capturing = true
        root.subject.grabToImage(result => {
            Theme.capturing = false
            if (file.toString() === "")
                App.copyPicture(result.image)
            else
                App.savePicture(result.image, file)
        }, Qt.size(2 * root.subject.width, 2 * root.subject.height))
    }

    text: qsTr("Copy or save as a picture")
    iconName: "camera"
    iconOnly: true
    flat: true
    small: true
    opacity: Theme.capturing ? 0 : 1
    menu: DropMenu {
        MenuEntry {
            objectName: "copyPicture"
            text: qsTr("Copy the picture")
            onTriggered: root.capture("")
        }
        MenuEntry {
            text: qsTr("Save the picture…")
            onTriggered: picker.open()
        }
    }

    FilePicker {
        id: picker

        title: qsTr("Save the picture")
        filters: [qsTr("PNG pictures (*.png)")]
        suffix: "png"
        onPicked: file => root.capture(file)
    }
}
