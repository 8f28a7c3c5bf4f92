import QtQuick
import Fragstack

Rectangle {
    id: root

    // From 0 to 1.
    required property real progress

    implicitHeight: Theme.px(8)
    radius: height / 2
    color: Theme.line
    Accessible.role: Accessible.ProgressBar
    Accessible.name: qsTr("Progress")

    Rectangle {
        width: Math.max(height, root.width * root.progress)
        height: root.height
        radius: root.radius
        color: Theme.accent
    }
}
