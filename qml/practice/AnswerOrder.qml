pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// Cards to put in order. They stay in place and trade contents, also while one is dragged.
AnswerForm {
    id: root

    readonly property int cardHeight: Theme.px(42)

    parts: cards
    spacing: Theme.px(4)

    Repeat {
        id: cards

        model: root.answer.parts

        Rectangle {
            id: card

            required property int index
            required property string label
            required property color swatch
            required property string detail

            function go(by: int, carrying: bool): void {
                if (carrying)
                    root.answer.move(card.index, card.index + by)
                else
                    root.focusPart(card.index + by)
            }

            objectName: "answer." + index
            Layout.fillWidth: true
            implicitHeight: root.cardHeight
            radius: Theme.controlRadius
            color: activeFocus ? Theme.accentFill : Theme.raised
            border.width: activeFocus ? Theme.px(2) : 1
            border.color: activeFocus ? Theme.accent : Theme.line
            activeFocusOnTab: true
            Accessible.role: Accessible.ListItem
            Accessible.name: label
            Accessible.description: detail
            Keys.onUpPressed: event => go(-1, event.modifiers & Qt.ControlModifier)
            Keys.onDownPressed: event => go(1, event.modifiers & Qt.ControlModifier)
            Keys.onReturnPressed: root.answer.check()
            Keys.onEnterPressed: root.answer.check()

            MouseArea {
                property int held: 0

                anchors.fill: parent
                enabled: !root.answer.committed
                preventStealing: true
                cursorShape: !enabled ? Qt.ArrowCursor : pressed ? Qt.ClosedHandCursor : Qt.OpenHandCursor
                onPressed: {
                    held = card.index
                    root.focusPart(held)
                }
                onPositionChanged: mouse => {
                    const below = Math.floor(mouse.y / (root.cardHeight + root.spacing))
                    const place = Math.max(0, Math.min(card.index + below, cards.count - 1))
                    if (place !== held)
                        root.answer.move(held, place)
                    held = place
                }
            }
            RowLayout {
                anchors.fill: parent
                anchors.leftMargin: Theme.px(8)
                anchors.rightMargin: Theme.px(6)
                spacing: Theme.px(7)

                Icon {
                    name: root.answer.committed ? "" : "grip"
                    color: Theme.muted
                }
                Swatch {
                    visible: card.swatch.a > 0
                    color: card.swatch
                    size: 26
                }
                Words {
                    objectName: "orderName." + card.index
                    text: card.label
                    size: 15
                    weight: Font.DemiBold
                }
                Words {
                    Layout.fillWidth: true
                    text: card.detail
                    size: Theme.small
                    color: Theme.muted
                }
                ToolIcon {
                    objectName: "earlier." + card.index
                    visible: !root.answer.committed
                    enabled: card.index > 0
                    focusPolicy: Qt.NoFocus
                    text: qsTr("Draw it earlier")
                    iconName: "up"
                    onClicked: card.go(-1, true)
                }
                ToolIcon {
                    objectName: "later." + card.index
                    visible: !root.answer.committed
                    enabled: card.index < cards.count - 1
                    focusPolicy: Qt.NoFocus
                    text: qsTr("Draw it later")
                    iconName: "down"
                    onClicked: card.go(1, true)
                }
            }
        }
    }

    Paragraph {
        Layout.fillWidth: true
        Layout.topMargin: Theme.px(4)
        visible: !root.answer.committed
        content: Keyboard.label(qsTr("The top card is drawn first. Drag the cards, or move one with Ctrl+↑ and Ctrl+↓."))
        size: Theme.small
        color: Theme.muted
    }
}
