pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Templates as T
import Fragstack

// One bar for each step, filled once it is done. A click goes to that step.
Item {
    id: root

    required property LessonPlayer player
    readonly property int count: player.steps.count
    readonly property int spacing: count > 20 ? 1 : Theme.px(4)

    implicitHeight: Theme.px(24)

    Repeat {
        model: root.player.steps

        T.AbstractButton {
            id: bar

            required property int index
            required property string title
            required property bool done
            readonly property bool current: index === root.player.index && !root.player.atEnd

            objectName: "lessonStep." + index
            x: index * (width + root.spacing)
            width: (root.width - (root.count - 1) * root.spacing) / root.count
            height: root.height
            hoverEnabled: true
            focusPolicy: Qt.TabFocus
            Accessible.name: title
            Spoken.checked: done
            onClicked: root.player.goTo(index)

            Rectangle {
                anchors.verticalCenter: parent.verticalCenter
                width: bar.width
                height: Theme.px(bar.current ? 11 : 6)
                radius: height / 2
                color: bar.done ? Theme.accent : bar.current ? Theme.accentFill : Theme.line
                border.width: bar.current ? Theme.px(2) : 0
                border.color: Theme.accent

                FocusRing { visible: bar.visualFocus }
            }
            Hint {
                text: bar.title
                wanted: bar.hovered && !bar.current
            }
        }
    }
}
