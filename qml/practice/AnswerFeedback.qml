import QtQuick
import QtQuick.Layouts
import Fragstack

// The verdict, the slip if one is known, and the ways to learn more.
Rectangle {
    id: root

    required property PracticeModel practice
    readonly property int verdict: practice.answer.verdict === Look.None ? Look.Current : practice.answer.verdict

    objectName: "feedback"
    implicitHeight: column.implicitHeight + 2 * column.y
    radius: Theme.controlRadius
    color: Theme.fillOf(verdict)
    Accessible.role: Accessible.AlertMessage
    Accessible.name: practice.answer.headline
    Accessible.description: practice.answer.feedback

    ColumnLayout {
        id: column

        x: Theme.px(12)
        y: Theme.px(11)
        width: root.width - 2 * x
        spacing: Theme.px(7)

        RowLayout {
            spacing: Theme.px(7)

            Icon {
                Layout.alignment: Qt.AlignTop
                Layout.topMargin: Theme.px(1)
                name: root.verdict === Look.Current ? "info" : Theme.iconOf(root.verdict)
                color: Theme.inkOf(root.verdict)
                size: 18
            }
            Paragraph {
                objectName: "verdictHeadline"
                Layout.fillWidth: true
                content: root.practice.answer.headline
                size: 16
                weight: Font.DemiBold
                color: Theme.inkOf(root.verdict)
                lineHeight: 1
            }
        }
        Paragraph {
            objectName: "feedbackText"
            Layout.fillWidth: true
            content: root.practice.answer.feedback
        }
        Flow {
            Layout.fillWidth: true
            Layout.topMargin: Theme.px(2)
            spacing: Theme.px(6)

            PushButton {
                objectName: "openTrace"
                text: qsTr("Open in Workbench")
                small: true
                onClicked: root.practice.openInWorkbench()
            }
            PushButton {
                objectName: "openLesson"
                visible: root.practice.lesson > 0
                text: qsTr("Revisit lesson %1").arg(root.practice.lesson)
                small: true
                onClicked: root.practice.openLesson()
            }
        }
    }
}
