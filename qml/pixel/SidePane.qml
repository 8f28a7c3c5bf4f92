import QtQuick
import Fragstack

// One fragment in the side view: a slanted pane that can be dragged along the depth axis.
Item {
    id: root

    required property int draw
    required property string name
    required property real place
    required property string depthText
    required property color tint
    required property int verdict
    required property bool movable
    required property int labelRow
    required property real axisLength
    property bool editable: true

    signal movedTo(place: real)
    signal grabbed
    signal dropped

    x: place * axisLength - width / 2
    width: Math.min(Theme.px(30), axisLength / 9)
    activeFocusOnTab: movable && editable
    Accessible.role: Accessible.Slider
    Accessible.name: qsTr("%1 at depth %2").arg(name).arg(depthText)
    Keys.onLeftPressed: movedTo(place - 0.05)
    Keys.onRightPressed: movedTo(place + 0.05)

    Rectangle {
        id: glass

        anchors.fill: parent
        anchors.topMargin: root.width * 0.35
        anchors.bottomMargin: anchors.topMargin
        antialiasing: true
        color: Qt.rgba(root.tint.r, root.tint.g, root.tint.b,
                       Math.max(root.tint.a, 0.1) * (root.verdict === Look.Waiting || root.verdict === Look.Failed ? 0.45 : 1))
        border.width: root.verdict === Look.Current || root.activeFocus ? Theme.px(3) : 1
        border.color: root.verdict === Look.Current || root.activeFocus ? Theme.accent
                    : root.verdict === Look.Waiting ? Theme.edge : Theme.muted
        transform: Matrix4x4 {
            matrix: Qt.matrix4x4(1, 0, 0, 0, -0.7, 1, 0, 0.35 * glass.width, 0, 0, 1, 0, 0, 0, 0, 1)
        }
    }
    FocusRing { visible: root.activeFocus }

    Row {
        anchors.horizontalCenter: parent.horizontalCenter
        y: -(root.labelRow + 1) * Theme.px(18)
        visible: root.labelRow >= 0
        spacing: Theme.px(1)

        Words {
            width: Math.min(implicitWidth, Theme.px(84))
            height: Theme.px(18)
            text: root.name
            size: Theme.small
            weight: Font.DemiBold
            usersText: true
            color: root.verdict === Look.Passed ? Theme.ink : Theme.inkOf(root.verdict)
        }
        Icon {
            anchors.verticalCenter: parent.verticalCenter
            name: root.verdict === Look.Failed ? "cross" : ""
            color: Theme.bad
            size: 12
        }
    }

    MouseArea {
        property real grip: 0

        anchors.fill: parent
        enabled: root.movable && root.editable
        cursorShape: enabled ? Qt.SizeHorCursor : Qt.ArrowCursor
        preventStealing: true
        onPressed: mouse => {
            grip = mouse.x
            root.grabbed()
        }
        onPositionChanged: mouse => root.movedTo(root.place + (mouse.x - grip) / root.axisLength)
        onReleased: root.dropped()
        onCanceled: root.dropped()
    }
}
