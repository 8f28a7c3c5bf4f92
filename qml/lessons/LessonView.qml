import QtQuick
import QtQuick.Layouts
import Fragstack

// A lesson's step: the words on the left, and the live scene on the right.
StepKeys {
    id: root

    required property LessonPlayer player

    objectName: "lessonView"
    session: player.session
    stepping: (player.panels & LessonPlayer.Stepper) !== 0
    onPlayWanted: stage.togglePlay()

    Shortcut {
        sequence: "Ctrl+Z"
        enabled: root.visible
        onActivated: root.session.undo()
    }
    Shortcut {
        sequences: ["Ctrl+Shift+Z", "Ctrl+Y"]
        enabled: root.visible
        onActivated: root.session.redo()
    }

    RowLayout {
        anchors.fill: parent
        anchors.margins: Theme.gap
        spacing: Theme.gap

        LessonColumn {
            Layout.preferredWidth: Math.round(Math.max(Theme.px(370), Math.min(root.width * 0.33, Theme.px(520))))
            Layout.fillHeight: true
            player: root.player
        }
        Item {
            Layout.fillWidth: true
            Layout.fillHeight: true

            LessonStage {
                id: stage

                anchors.fill: parent
                player: root.player
            }
        }
    }
}
