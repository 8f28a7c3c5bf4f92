pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// All that a question gives: a sentence and a table for each part, as large as the room allows.
Panel {
    id: root

    required property PromptModel prompt
    readonly property real room: width - 2 * scroller.inset
    readonly property real chrome: smallPrint.implicitHeight + Theme.px(52)
    readonly property real zoom: Array.from([1.45, 1.35, 1.25, 1.15, 1.07, 1])
                                      .find(each => heightAt(each) + chrome <= height) ?? 0.92
    // What it needs at its natural size.
    readonly property real plainHeight: heightAt(1) + chrome

    // Follows the Flow's own rule, without having to lay it out at each size.
    function heightAt(factor: real): real {
        let x = 0
        let top = 0
        let bottom = 0
        for (const part of Array.from(flow.children).filter(child => child.width > 0)) {
            if (part.width * factor > root.room + 1)
                return Infinity
            if ((x + part.width) * factor > root.room) {
                x = 0
                top = bottom + flow.spacing
            }
            x += part.width + flow.spacing
            bottom = Math.max(bottom, top + part.height)
        }
        return bottom * factor
    }

    objectName: "given"
    padding: 0

    Scroller {
        id: scroller

        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.topMargin: Theme.px(12)
        Layout.bottomMargin: Theme.px(8)
        inset: Theme.px(20)
        spacing: Theme.px(16)

        Item {
            Layout.fillWidth: true
            implicitHeight: flow.implicitHeight * root.zoom

            Flow {
                id: flow

                width: root.room / root.zoom
                scale: root.zoom
                transformOrigin: Item.TopLeft
                spacing: Theme.px(18)

                Repeat {
                    model: root.prompt.given

                    Column {
                        id: block

                        required property string text
                        required property int columns
                        required property var cells
                        readonly property real narrowest: Theme.px(columns === 0 ? 430 : text.length > 70 ? 330 : text.length > 45 ? 250 : 200)

                        width: Math.min(root.room, Math.max(table.implicitWidth, narrowest))
                        spacing: Theme.px(2)

                        Paragraph {
                            objectName: "promptText"
                            width: parent.width
                            content: block.text
                            weight: Font.Medium
                            lineHeight: 1
                        }
                        PromptTable {
                            id: table

                            columns: block.columns
                            cells: block.cells
                            room: root.room
                        }
                    }
                }
                Footprints { prompt: root.prompt }
            }
        }
        Paragraph {
            id: smallPrint

            Layout.fillWidth: true
            content: root.prompt.smallPrint
            size: Theme.small
            color: Theme.muted
        }
    }
}
