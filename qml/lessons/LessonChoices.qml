pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// The answers to pick from. A click commits.
Column {
    id: root

    required property LessonPlayer player

    spacing: Theme.px(7)

    Repeat {
        model: root.player.choices

        T.AbstractButton {
            id: choice

            required property int index
            required property string label
            required property int verdict
            readonly property bool marked: verdict !== Look.Waiting

            objectName: "answer." + index
            width: root.width
            implicitHeight: implicitContentHeight + 2 * verticalPadding
            horizontalPadding: Theme.px(13)
            verticalPadding: Theme.px(11)
            enabled: root.player.verdict === Look.Waiting
            hoverEnabled: true
            focusPolicy: Qt.StrongFocus
            Accessible.name: label
            Keys.onReturnPressed: clicked()
            onClicked: root.player.choose(index)

            background: Rectangle {
                radius: Theme.controlRadius
                color: choice.enabled && choice.hovered ? Theme.accentFill : Theme.fillOf(choice.verdict)
                border.width: choice.marked ? Theme.px(2) : 1
                border.color: choice.marked ? Theme.inkOf(choice.verdict) : choice.enabled ? Theme.edge : Theme.line

                FocusRing { visible: choice.visualFocus }
            }
            contentItem: RowLayout {
                spacing: Theme.px(8)

                Icon {
                    name: Theme.iconOf(choice.verdict)
                    color: Theme.inkOf(choice.verdict)
                }
                Paragraph {
                    Layout.fillWidth: true
                    content: choice.label
                    size: 15
                    color: choice.enabled || choice.marked ? Theme.ink : Theme.muted
                    lineHeight: 1
                }
            }
        }
    }
}
