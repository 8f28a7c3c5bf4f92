import QtQuick
import Fragstack

// A fragment's own colour sits on a checkerboard; a stored colour is opaque and hides it.
Item {
    id: root

    required property color color
    property real size: 32

    implicitWidth: Theme.px(size)
    implicitHeight: Theme.px(size)

    Image {
        anchors.fill: parent
        anchors.margins: 1
        visible: root.color.a < 1
        source: "image://icon/checker"
        sourceSize.width: Theme.px(root.size)
        sourceSize.height: Theme.px(root.size)
        smooth: false
    }
    Rectangle {
        anchors.fill: parent
        radius: Theme.px(4)
        color: root.color
    }
    Rectangle {
        anchors.fill: parent
        radius: Theme.px(4)
        color: "transparent"
        border.color: Theme.edge
    }
}
