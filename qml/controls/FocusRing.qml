import QtQuick
import Fragstack

Rectangle {
    anchors.fill: parent
    anchors.margins: -Theme.px(3)
    radius: Theme.controlRadius + Theme.px(3)
    color: "transparent"
    border.color: Theme.accent
    border.width: Theme.px(2)
}
