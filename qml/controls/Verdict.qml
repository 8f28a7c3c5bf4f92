import QtQuick
import QtQuick.Layouts
import Fragstack

// An icon and a few words, in the verdict's colour.
RowLayout {
    id: root

    required property int verdict
    required property string text
    property real size: Theme.small
    property int weight: verdict === Look.Current ? Font.DemiBold : Font.Normal

    spacing: Theme.px(4)

    Icon {
        name: Theme.iconOf(root.verdict)
        color: Theme.inkOf(root.verdict)
        size: root.size
    }
    Words {
        Layout.fillWidth: true
        text: root.text
        size: root.size
        weight: root.weight
        color: Theme.inkOf(root.verdict)
    }
}
