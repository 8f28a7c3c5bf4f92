import QtQuick
import Fragstack

// The background of whatever floats above the page.
Rectangle {
    radius: Theme.radius
    color: Theme.panel
    border.color: Theme.edge

    Rectangle {
        anchors.fill: parent
        anchors.margins: -Theme.px(3)
        anchors.topMargin: 0
        z: -1
        radius: Theme.radius + Theme.px(3)
        color: "#1a000000"
    }
}
