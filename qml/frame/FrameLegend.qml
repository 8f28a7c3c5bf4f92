pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// What the strokes in the shown views mean.
Flow {
    id: root

    required property ViewChoice choice

    visible: choice.legend.count > 0
    spacing: Theme.gap

    Repeat {
        model: root.choice.legend

        Row {
            id: entry

            required property string hatch
            required property string label

            spacing: Theme.px(4)

            Image {
                anchors.verticalCenter: parent.verticalCenter
                source: entry.hatch
                sourceSize.width: Theme.px(16)
                sourceSize.height: Theme.px(16)
            }
            Words {
                text: entry.label
                size: Theme.small
                color: Theme.muted
            }
        }
    }
}
