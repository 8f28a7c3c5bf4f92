pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// A list of shortcuts. Each entry is the keys, then what they do.
ColumnLayout {
    id: root

    required property string heading
    required property list<string> entries
    property real size: Theme.small

    Layout.alignment: Qt.AlignTop
    Layout.preferredWidth: Theme.px(100)
    Layout.fillHeight: false
    spacing: Theme.px(4)

    Words {
        Layout.fillWidth: true
        text: root.heading
        size: root.size + 1
        weight: Font.DemiBold
    }
    Repeat {
        model: root.entries.length / 2

        RowLayout {
            id: line

            required property int index

            Words {
                Layout.preferredWidth: Theme.px(11.5 * root.size)
                Layout.alignment: Qt.AlignTop
                text: Keyboard.label(root.entries[2 * line.index])
                size: root.size
                weight: Font.Medium
                color: Theme.accent
            }
            Paragraph {
                Layout.fillWidth: true
                content: Keyboard.label(root.entries[2 * line.index + 1])
                size: root.size
                lineHeight: 1
            }
        }
    }
}
