import QtQuick
import QtQuick.Templates as T
import Fragstack

// Stays in view whenever there is more to see.
T.ScrollBar {
    id: root

    implicitWidth: Theme.px(9)
    implicitHeight: Theme.px(9)
    padding: Theme.px(2)
    minimumSize: 0.08
    visible: size < 0.999
    hoverEnabled: true
    contentItem: Rectangle {
        radius: Theme.px(3)
        color: root.pressed || root.hovered ? Theme.muted : Theme.edge
    }
}
