import QtQuick
import QtQuick.Templates as T
import Fragstack

// A slider. Bind `value`, and act on moved().
T.Slider {
    id: root

    property string label

    implicitWidth: Theme.px(120)
    implicitHeight: Theme.rowHeight
    stepSize: 0.01
    snapMode: T.Slider.SnapAlways
    Accessible.name: label

    background: Rectangle {
        y: Math.round((root.height - height) / 2)
        width: root.width
        height: Theme.px(5)
        radius: height / 2
        color: Theme.line

        Rectangle {
            width: root.position * parent.width
            height: parent.height
            radius: height / 2
            color: Theme.accent
        }
    }

    handle: Rectangle {
        x: Math.round(root.position * (root.width - width))
        y: Math.round((root.height - height) / 2)
        width: Theme.px(16)
        height: width
        radius: width / 2
        color: Theme.panel
        border.width: Theme.px(2)
        border.color: Theme.accent

        FocusRing {
            anchors.margins: -Theme.px(4)
            radius: width / 2
            visible: root.visualFocus
        }
    }
}
