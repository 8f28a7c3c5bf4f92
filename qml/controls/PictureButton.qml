pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// Copies or saves `subject` as a picture for slides, at twice its size on the screen.
MenuButton {
    id: root

    required property Item subject
    // With a session, it also offers the pictures of all its steps.
    property Session session: null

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

    function askForAllSteps(suffix: string): void {
        stepsPicker.suffix = suffix
        stepsPicker.filters = [suffix === "pdf" ? "PDF (*.pdf)" : qsTr("PNG pictures (*.png)")]
        stepsPicker.proposal = root.session.title.replace(/[\\/:*?"<>|.]/g, " ").trim().slice(0, 60)
        stepsPicker.open()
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
            objectName: "savePicture"
            text: qsTr("Save the picture…")
            onTriggered: picker.open()
        }
        MenuEntry {
            objectName: "allStepsPng"
            visible: root.session !== null
            text: qsTr("Save all steps as pictures…")
            onTriggered: root.askForAllSteps("png")
        }
        MenuEntry {
            objectName: "allStepsPdf"
            visible: root.session !== null
            text: qsTr("Save all steps as one PDF…")
            onTriggered: root.askForAllSteps("pdf")
        }
    }

    FilePicker {
        id: picker

        title: qsTr("Save the picture")
        filters: [qsTr("PNG pictures (*.png)")]
        suffix: "png"
        onPicked: file => root.capture(file)
    }
    FilePicker {
        id: stepsPicker

        title: qsTr("Save all steps")
        onPicked: file => {
            saving.active = true
            const steps = saving.item as AllSteps
            steps.save(file)
        }
    }
    Holder {
        id: saving

        active: false
        sourceComponent: AllSteps {
            subject: root.subject
            session: root.session
        }
    }
}
