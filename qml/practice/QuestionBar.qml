import QtQuick
import QtQuick.Layouts
import Fragstack

// What kind of question this is, and its code.
Panel {
    id: root

    required property PracticeModel practice
    property bool offersTopics: false

    signal topicsWanted
    signal codeWanted

    padding: Theme.px(10)

    RowLayout {
        spacing: Theme.px(8)

        PushButton {
            objectName: "showTopics"
            visible: root.offersTopics
            text: qsTr("Topics")
            iconName: "menu"
            onClicked: root.topicsWanted()
        }
        ColumnLayout {
            Layout.leftMargin: Theme.px(8)
            spacing: 0

            Words {
                objectName: "questionSubject"
                Layout.fillWidth: true
                //: %1 is a topic and a level. The question gives another chance at a mistake.
                text: root.practice.returning ? qsTr("%1 · back to an earlier slip").arg(root.practice.subject)
                                              : root.practice.subject
                size: Theme.small
                color: root.practice.returning ? Theme.accent : Theme.muted
            }
            Words {
                objectName: "questionKind"
                Layout.fillWidth: true
                text: root.practice.heading
                size: Theme.headline
                weight: Font.DemiBold
            }
        }
        Words {
            objectName: "questionCode"
            text: root.practice.code
            code: true
            color: Theme.muted
        }
        ToolIcon {
            objectName: "copyCode"
            text: qsTr("Copy this question's code")
            iconName: "copy"
            onClicked: App.copyText(root.practice.code)
        }
        PushButton {
            objectName: "enterCode"
            //: A question's code, not program code.
            text: qsTr("Enter a code")
            small: true
            onClicked: root.codeWanted()
        }
    }
}
