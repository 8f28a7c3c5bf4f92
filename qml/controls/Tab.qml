import QtQuick
import QtQuick.Templates as T
import Fragstack

T.AbstractButton {
    id: root

    property bool chosen: false
    property real size: Theme.body
    // Look.Failed or Look.Waiting puts an error or a warning sign on the tab.
    property int alert: Look.None

    implicitWidth: implicitContentWidth + leftPadding + rightPadding
    implicitHeight: Theme.controlHeight
    horizontalPadding: Theme.px(6)
    focusPolicy: Qt.StrongFocus
    hoverEnabled: true
    Accessible.role: Accessible.PageTab
    Accessible.name: text
    Spoken.checked: chosen
    Keys.onReturnPressed: clicked()

    contentItem: Words {
        text: root.text
        size: root.size
        weight: Font.Medium
        color: root.chosen ? Theme.accent : root.hovered ? Theme.ink : Theme.muted
        horizontalAlignment: Text.AlignHCenter
        Accessible.ignored: true
    }

    background: Item {
        Rectangle {
            anchors.bottom: parent.bottom
            x: root.leftPadding
            width: root.availableWidth
            height: Theme.px(3)
            radius: 1
            visible: root.chosen
            color: Theme.accent
        }
        Icon {
            anchors.right: parent.right
            anchors.rightMargin: -Theme.px(3)
            name: root.alert === Look.None ? "" : root.alert === Look.Failed ? "cross" : "warning"
            color: root.alert === Look.Failed ? Theme.bad : Theme.caution
            size: 11
        }
        FocusRing {
            anchors.margins: 0
            visible: root.visualFocus
        }
    }
}
