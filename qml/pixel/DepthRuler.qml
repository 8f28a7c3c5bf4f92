import QtQuick
import Fragstack

// Depths from 0 to 1. The judged value points from above, and what it is judged by from below.
Item {
    id: root

    required property real value
    required property real low
    required property real high
    required property bool passesBelow
    required property bool passesBetween
    required property bool passesAbove
    required property bool valueIsStored
    required property string valueLabel
    required property string limitLabel

    function place(depth: real): real {
        return Math.max(0, Math.min(1, depth || 0)) * bar.width
    }

    component Zone: Rectangle {
        id: zone

        required property real from
        required property real to

        x: from
        width: Math.max(to - from, 0)
        height: parent.height
        color: Theme.goodFill
        border.color: Theme.good

        Words {
            anchors.centerIn: parent
            visible: implicitWidth < zone.width - Theme.gap
            //: Labels the depths that pass the test.
            text: qsTr("passes")
            size: Theme.small
            color: Theme.good
        }
    }

    component Tag: Rectangle {
        property alias text: label.text
        required property real at

        x: Math.max(-Theme.px(16), Math.min(at - width / 2, parent.width - width + Theme.px(16)))
        width: Math.min(label.implicitWidth + Theme.px(12), parent.width)
        height: Theme.px(24)
        radius: Theme.px(5)

        Words {
            id: label

            anchors.fill: parent
            horizontalAlignment: Text.AlignHCenter
            size: 15
            weight: Font.Medium
            usersText: true
        }
    }

    implicitWidth: Theme.px(500)
    implicitHeight: Theme.px(88)

    Words {
        anchors.verticalCenter: bar.verticalCenter
        text: "0"
        color: Theme.muted
    }
    Words {
        anchors.verticalCenter: bar.verticalCenter
        anchors.right: parent.right
        text: "1"
        color: Theme.muted
    }
    Rectangle {
        id: bar

        anchors.centerIn: parent
        width: parent.width - Theme.px(36)
        height: Theme.px(22)
        color: Theme.raised
        border.color: Theme.edge

        Zone {
            visible: root.passesBelow
            from: 0
            to: root.place(root.low)
        }
        Zone {
            visible: root.passesBetween
            from: root.place(root.low) - Theme.px(3)
            to: root.place(root.high) + Theme.px(3)
        }
        Zone {
            visible: root.passesAbove
            from: root.place(root.high)
            to: bar.width
        }
        Rectangle {
            x: root.place(root.low) - 1
            y: bar.height / 2
            width: root.place(root.high) - root.place(root.low) + 2
            height: Theme.px(22)
            color: "transparent"
            border.color: Theme.ink
        }
        Rectangle {
            x: root.place(root.value) - 1
            y: bar.height / 2 - height
            width: 2
            height: Theme.px(22)
            color: Theme.ink
        }
        Tag {
            y: -height - Theme.px(8)
            at: root.place(root.value)
            text: root.valueLabel
            color: root.valueIsStored ? Theme.stored : Theme.source
        }
        Tag {
            y: bar.height + Theme.px(8)
            at: (root.place(root.low) + root.place(root.high)) / 2
            text: root.limitLabel
            color: root.valueIsStored ? Theme.line : Theme.stored
        }
    }
}
