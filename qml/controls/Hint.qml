pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Templates as T
import Fragstack

// A tooltip for its parent, which exists only while it is wanted.
Holder {
    id: root

    property string text
    property bool wanted: false

    anchors.fill: parent
    active: wanted && text !== ""
    sourceComponent: T.ToolTip {
        parent: root
        visible: true
        delay: 500
        x: Math.round((root.width - implicitWidth) / 2)
        y: root.height + Theme.px(6)
        margins: Theme.px(6)
        padding: Theme.px(8)
        implicitWidth: Math.min(words.implicitWidth + 1, Theme.px(340)) + 2 * padding
        implicitHeight: words.implicitHeight + 2 * padding
        background: Rectangle {
            color: Theme.ink
            radius: Theme.controlRadius
        }
        
        Paragraph {
            id: words

            anchors.fill: parent
            content: root.text
            size: Theme.small
            color: Theme.panel
        }
    }
}
