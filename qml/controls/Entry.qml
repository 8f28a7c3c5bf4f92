import QtQuick
import QtQuick.Templates as T
import Fragstack

// A line of text to type in.
T.TextField {
    id: root

    property string label
    property bool code: false
    property bool invalid: false
    property real size: Theme.body

    implicitWidth: Theme.px(160)
    implicitHeight: Math.max(Theme.rowHeight, contentHeight + Theme.px(6))
    leftPadding: Theme.px(8)
    rightPadding: leftPadding
    font: Theme.font(size, Font.Normal, code)
    color: Theme.ink
    selectionColor: Theme.accent
    selectedTextColor: Theme.accentInk
    verticalAlignment: TextInput.AlignVCenter
    selectByMouse: true
    Accessible.name: label

    background: Rectangle {
        radius: Theme.controlRadius
        color: root.invalid ? Theme.badFill : Theme.panel
        border.width: root.activeFocus ? Theme.px(2) : 1
        border.color: root.invalid ? Theme.bad : root.activeFocus ? Theme.accent : Theme.edge

        Words {
            anchors.fill: parent
            leftPadding: root.leftPadding
            rightPadding: root.rightPadding
            visible: root.text === "" && root.preeditText === ""
            text: root.placeholderText
            size: root.size
            color: Theme.muted
        }
    }
}
