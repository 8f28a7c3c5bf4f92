pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// A file dialog that starts where the user last had a scene.
FileChooser {
    id: root

    property string takenName

    visible: false
    startFolder: App.files.folder
    onAskToReplace: name => {
        takenName = name
        question.open()
    }

    OnDemand {
        id: question

        sourceComponent: Sheet {
            id: sheet

            property bool answered: false

            title: qsTr("Replace the file?")
            onAboutToHide: {
                if (!answered)
                    root.cancelled()
            }

            Paragraph {
                objectName: "replaceQuestion"
                Layout.fillWidth: true
                content: qsTr("This folder already has a file named %1.").arg(root.takenName)
            }
            buttons: [
                PushButton {
                    objectName: "replace.yes"
                    text: qsTr("Replace")
                    onClicked: {
                        sheet.answered = true
                        sheet.close()
                        root.replace()
                    }
                },
                PushButton {
                    objectName: "replace.no"
                    text: qsTr("Choose another name…")
                    primary: true
                    focus: true
                    onClicked: {
                        sheet.answered = true
                        sheet.close()
                        root.chooseAgain()
                    }
                }
            ]
        }
    }
}
