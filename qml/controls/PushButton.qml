import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// With `iconOnly`, the text is its tooltip and its accessible name.
T.Button {
    id: root

    property string iconName
    property string trailingIcon
    property bool iconOnly: false
    property bool primary: false
    // Lit as the chosen one of several.
    property bool chosen: false
    property bool small: false
    property bool usersText: false
    property string hint: iconOnly ? text : ""
    property bool usedSinceHover: false
    readonly property bool filled: primary || (chosen && !flat)
    readonly property color ink: filled ? Theme.accentInk : chosen ? Theme.accent : Theme.ink

    implicitHeight: small ? Theme.rowHeight : Theme.controlHeight
    implicitWidth: iconOnly ? implicitHeight : implicitContentWidth + leftPadding + rightPadding
    horizontalPadding: iconOnly ? 0 : Theme.px(small ? 9 : 12)
    hoverEnabled: true
    opacity: enabled ? 1 : 0.4
    Accessible.name: text
    Spoken.checked: chosen
    onHoveredChanged: usedSinceHover = false
    onDownChanged: usedSinceHover = true
    Keys.onReturnPressed: clicked()
    Keys.onEnterPressed: clicked()

    background: Rectangle {
        readonly property color rest: root.filled ? Theme.accent : root.chosen ? Theme.accentFill
                                    : root.flat ? "transparent" : Theme.panel

        radius: Theme.controlRadius
        color: !root.hovered && !root.down ? rest : root.filled ? Qt.darker(rest, 1.12)
             : root.down ? Theme.line : Theme.raised
        border.width: root.filled || root.flat ? 0 : 1
        border.color: Theme.edge

        FocusRing { visible: root.visualFocus }
        Hint {
            text: root.hint
            wanted: root.hovered && !root.usedSinceHover
        }
    }

    contentItem: RowLayout {
        spacing: 0

        Item { Layout.fillWidth: true }
        Icon {
            Layout.rightMargin: root.iconOnly ? 0 : Theme.px(6)
            name: root.iconName
            color: root.ink
            size: root.iconOnly ? 16 : 14
        }
        Words {
            Layout.fillWidth: true
            Layout.maximumWidth: Math.ceil(implicitWidth)
            visible: !root.iconOnly
            text: root.text
            usersText: root.usersText
            color: root.ink
            size: root.small ? Theme.small : Theme.body
            weight: root.primary ? Font.DemiBold : Font.Medium
            horizontalAlignment: Text.AlignHCenter
            Accessible.ignored: true
        }
        Icon {
            Layout.leftMargin: Theme.px(5)
            name: root.trailingIcon
            color: root.ink
            size: 14
        }
        Item { Layout.fillWidth: true }
    }
}
