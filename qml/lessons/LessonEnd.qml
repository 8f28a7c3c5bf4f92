pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// Sums up a lesson after its last step.
Column {
    id: root

    required property LessonPlayer player
    readonly property bool finished: player.stepsLeft === 0

    spacing: Theme.px(8)

    LessonNote {
        objectName: "lessonEnd"
        width: root.width
        verdict: root.finished ? Look.Passed : Look.Current
        heading: root.finished ? qsTr("Lesson finished") : qsTr("Steps still to do: %1").arg(root.player.stepsLeft)
        remark: root.player.quizResult
        content: ""
    }
    Repeat {
        model: root.player.steps

        RowLayout {
            id: step

            required property string title
            required property bool done

            width: root.width
            spacing: Theme.px(8)

            Icon {
                name: step.done ? "check" : "dash"
                color: step.done ? Theme.good : Theme.muted
            }
            Paragraph {
                Layout.fillWidth: true
                content: step.title
                size: 15
                color: step.done ? Theme.ink : Theme.muted
            }
        }
    }
    PushButton {
        objectName: "afterLesson"
        text: root.finished ? qsTr("Go to Practice") : qsTr("Go to the first step still to do")
        onClicked: root.finished ? App.page = App.Practice : root.player.goToFirstLeft()
    }
}
