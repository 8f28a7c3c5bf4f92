import QtQuick
import QtQuick.Layouts
import Fragstack

// One step: its words, the means to answer or to act, its hints and its verdict.
// Its parts come and go with the step, which Qt 6.4's nested layouts miss and a Column does not.
Column {
    id: root

    required property LessonPlayer player
    readonly property bool waiting: player.verdict === Look.Waiting
    readonly property bool judged: player.verdict === Look.Passed || player.verdict === Look.Failed

    signal definitionWanted(link: string)

    spacing: Theme.px(12)

    Paragraph {
        objectName: "stepTitle"
        width: root.width
        //: %1 is the title of a step in a lesson's closing quiz.
        content: root.player.inQuiz ? qsTr("Quiz: %1").arg(root.player.stepTitle) : root.player.stepTitle
        size: 18
        weight: Font.DemiBold
        color: root.player.inQuiz ? Theme.accent : Theme.ink
        lineHeight: 1
    }
    Prose {
        objectName: "stepText"
        width: root.width
        content: root.player.text
        size: Window.width > Theme.px(1300) ? 17 : 16
        onLinkActivated: link => root.definitionWanted(link)
    }

    LessonChoices {
        width: root.width
        visible: root.player.choices.count > 0
        player: root.player
    }
    LessonFields {
        width: root.width
        visible: root.player.fields.length > 0
        player: root.player
    }
    LessonSettings {
        width: root.width
        visible: root.player.settings.length > 0
        player: root.player
    }
    RowLayout {
        width: root.width
        visible: root.waiting && root.player.goalAspect > 0
        spacing: Theme.px(12)

        ImageView {
            objectName: "goalPicture"
            Layout.preferredWidth: Math.min(Theme.px(96) * root.player.goalAspect, Theme.px(180))
            Layout.preferredHeight: Theme.px(96)
            image: root.player.goalPicture
            radius: Theme.px(4)
        }
        Paragraph {
            Layout.fillWidth: true
            content: qsTr("The picture should look like this.")
            size: Theme.small
            color: Theme.muted
        }
    }

    LessonNote {
        objectName: "hints"
        width: root.width
        visible: root.player.hints !== ""
        verdict: Look.Current
        heading: qsTr("Hint")
        content: root.player.hints
        onLinkActivated: link => root.definitionWanted(link)
    }
    LessonNote {
        objectName: "verdict"
        width: root.width
        visible: root.judged
        verdict: root.player.verdict
        heading: root.player.headline
        remark: root.player.slip
        content: root.player.explanation
        onLinkActivated: link => root.definitionWanted(link)
    }

    Flow {
        width: root.width
        spacing: Theme.px(6)

        PushButton {
            objectName: "showHint"
            visible: root.player.hasHint
            text: root.player.hints === "" ? qsTr("Show a hint") : qsTr("Another hint")
            iconName: "info"
            small: true
            onClicked: root.player.showHint()
        }
        PushButton {
            objectName: "showSolution"
            visible: root.player.hasGoal && root.waiting && !root.player.hasHint
            text: qsTr("Show a solution")
            iconName: "eye"
            small: true
            onClicked: root.player.showSolution()
        }
        PushButton {
            objectName: "startAgain"
            visible: root.judged || root.player.session.canUndo || root.player.hasOldEdits
            text: qsTr("Start this step again")
            iconName: "undo"
            small: true
            flat: true
            onClicked: root.player.startAgain()
        }
    }
}
