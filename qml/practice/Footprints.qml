pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// A small map of the pixels that each of a grid's draws covers.
Row {
    id: root

    required property PromptModel prompt
    readonly property int columns: prompt.gridSize.width

    visible: prompt.footprints.count > 0
    width: prompt.footprints.count > 0 ? implicitWidth : 0
    spacing: Theme.px(16)

    Repeat {
        model: root.prompt.footprints

        Column {
            id: footprint

            required property string name
            required property rect area

            spacing: Theme.px(4)

            Words {
                //: Above a map of pixels. %1 is a draw's name.
                text: qsTr("%1 covers").arg(footprint.name)
                color: Theme.muted
            }
            Grid {
                columns: root.columns
                spacing: Theme.px(2)

                Repeat {
                    model: root.columns * root.prompt.gridSize.height

                    Rectangle {
                        required property int index
                        readonly property int column: index % root.columns
                        readonly property int row: Math.floor(index / root.columns)
                        readonly property bool covered: column >= footprint.area.left && column < footprint.area.right
                                                        && row >= footprint.area.top && row < footprint.area.bottom

                        width: Theme.px(20)
                        height: width
                        radius: Theme.px(3)
                        color: covered ? Theme.accent : Theme.raised
                        border.color: covered ? Theme.accent : Theme.line
                    }
                }
            }
        }
    }
}
