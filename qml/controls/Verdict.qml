import QtQuick
import QtQuick.Layouts
import Fragstack

// An icon and a few words, in the verdict's colour. It is no layout: in Qt 6.4, one that is being
// resized as the icon appears lays the two on top of each other.
Item {
    id: root

    required property int verdict
    required property string text
    property real size: Theme.small
    property int weight: verdict === Look.Current ? Font.DemiBold : Font.Normal

    Layout.fillWidth: true
    implicitWidth: words.x + Math.ceil(words.implicitWidth)
    implicitHeight: words.implicitHeight

    Icon {
        id: icon

        anchors.verticalCenter: parent.verticalCenter
        name: Theme.iconOf(root.verdict)
        color: Theme.inkOf(root.verdict)
        size: root.size
    }
    Words {
        id: words

        anchors.verticalCenter: parent.verticalCenter
        x: icon.name === "" ? 0 : Theme.px(root.size) + Theme.px(4)
        width: Math.max(root.width - x, 0)
        text: root.text
        size: root.size
        weight: root.weight
        color: Theme.inkOf(root.verdict)
    }
}
