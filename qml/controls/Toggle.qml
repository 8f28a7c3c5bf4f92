import QtQuick
import QtQuick.Templates as T
import Fragstack

// A switch that shows `on` and asks for a change with clicked(); it keeps no state of its own.
T.AbstractButton {
    id: root

    property bool on: false
    // Otherwise the label comes first, and the switch at the far end.
    property bool switchFirst: false
    readonly property int switchRoom: Theme.px(42)

    implicitWidth: implicitContentWidth + switchRoom
    implicitHeight: Math.max(Theme.rowHeight, implicitContentHeight)
    leftPadding: switchFirst ? switchRoom : 0
    rightPadding: switchFirst ? 0 : switchRoom
    focusPolicy: Qt.StrongFocus
    Accessible.role: Accessible.CheckBox
    Accessible.name: text
    Spoken.checkable: true
    Spoken.checked: on

    contentItem: Paragraph {
        content: root.text
        verticalAlignment: Text.AlignVCenter
        lineHeight: 1
        Accessible.ignored: true
    }

    indicator: Rectangle {
        x: root.switchFirst ? 0 : root.width - width
        y: Math.round((root.height - height) / 2)
        width: Theme.px(34)
        height: Theme.px(20)
        radius: height / 2
        color: root.on ? Theme.accent : Theme.raised
        border.width: root.on ? 0 : 1
        border.color: Theme.edge

        Rectangle {
            x: root.on ? parent.width - width - y : y
            y: Theme.px(3)
            width: parent.height - 2 * y
            height: width
            radius: width / 2
            color: root.on ? Theme.accentInk : Theme.muted
        }
        FocusRing {
            radius: height / 2
            visible: root.visualFocus
        }
    }
}
