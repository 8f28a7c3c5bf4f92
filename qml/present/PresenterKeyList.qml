import QtQuick
import Fragstack

// The presenter's keys. It is no dialog: every key works through it, and moving on puts it away.
Rectangle {
    id: root

    signal dismissed

    objectName: "presenterKeyList"
    color: Theme.shade

    MouseArea {
        anchors.fill: parent
        onClicked: root.dismissed()
    }
    Panel {
        anchors.centerIn: parent
        width: Math.min(Theme.px(560), root.width)
        height: implicitHeight

        KeyGroup {
            heading: qsTr("Presenting")
            size: 16
            entries: Keyboard.presenting
        }
    }
}
