import QtQuick
import QtQuick.Layouts
import Fragstack

Sheet {
    id: root

    required property PracticeModel practice

    title: qsTr("Reset your practice?")
    wantedWidth: 400

    Paragraph {
        Layout.fillWidth: true
        content: qsTr("Your scores and your list of slips will be erased. Your place in the lessons stays.")
    }

    buttons: [
        PushButton {
            objectName: "cancelPracticeReset"
            text: qsTr("Cancel")
            focus: true
            onClicked: root.close()
        },
        PushButton {
            objectName: "confirmPracticeReset"
            text: qsTr("Reset")
            primary: true
            onClicked: {
                root.practice.resetProgress()
                root.close()
            }
        }
    ]
}
