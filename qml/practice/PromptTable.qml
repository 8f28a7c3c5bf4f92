pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// One of a question's tables. It shrinks rather than overflow `room`.
Item {
    id: root

    required property int columns
    required property var cells
    required property real room
    property real largest: 1
    readonly property real factor: Math.min(largest, room / Math.max(grid.implicitWidth, 1))

    visible: columns > 0
    implicitWidth: grid.implicitWidth * factor
    implicitHeight: grid.implicitHeight * factor

    GridLayout {
        id: grid

        scale: root.factor
        transformOrigin: Item.TopLeft
        columns: Math.max(root.columns, 1)
        columnSpacing: 0
        rowSpacing: 0

        Repeat {
            model: root.cells

            Item {
                id: cell

                required property int index
                required property var modelData
                readonly property int role: modelData.role
                readonly property bool isHeading: role === Look.Heading
                readonly property color fill: role === Look.Source ? Theme.source : role === Look.Stored ? Theme.stored
                                            : role === Look.Result ? Theme.accent : "transparent"

                Layout.fillWidth: true
                implicitWidth: content.implicitWidth + Theme.px(14)
                implicitHeight: Theme.px(27)

                Rectangle {
                    width: parent.width
                    height: 1
                    visible: cell.index >= root.columns
                    color: Theme.line
                }
                RowLayout {
                    id: content

                    anchors.verticalCenter: parent.verticalCenter
                    spacing: Theme.px(6)

                    Swatch {
                        visible: cell.modelData.hasSwatch
                        color: cell.modelData.swatch
                        size: 20
                    }
                    Words {
                        objectName: "promptCell"
                        text: cell.modelData.text
                        leftPadding: cell.fill.a > 0 ? Theme.px(cell.role === Look.Result ? 12 : 5) : 0
                        rightPadding: leftPadding
                        size: cell.isHeading ? Theme.small : Theme.body
                        code: !cell.isHeading
                        weight: cell.role === Look.Result ? Font.Bold : Font.Normal
                        color: cell.role === Look.Result ? Theme.accentInk
                             : cell.isHeading || cell.role === Look.Muted ? Theme.muted : Theme.ink

                        Rectangle {
                            anchors.fill: parent
                            z: -1
                            radius: Theme.px(5)
                            color: cell.fill
                        }
                    }
                }
            }
        }
    }
}
