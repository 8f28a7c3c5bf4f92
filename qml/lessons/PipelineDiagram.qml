pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The output merger in its surroundings: the stages before it, its inputs, or the buffers after it.
Panel {
    id: root

    required property int part
    // False while the student is asked where the output merger writes.
    property bool revealed: true
    property int stage: 4
    readonly property list<string> names: [
        qsTr("Input assembler"), qsTr("Vertex shader"), qsTr("Rasterizer"), qsTr("Pixel shader"), qsTr("Output merger")
    ]
    readonly property list<string> jobs: [
        qsTr("Reads the vertices from memory, and groups them into triangles."),
        qsTr("Your program. It moves each vertex to its place on the screen."),
        qsTr("Finds the pixels that each triangle covers, and makes a fragment for each."),
        qsTr("Your program. It works out the colour of each fragment."),
        qsTr("Decides whether each fragment counts, and merges it into the picture.")
    ]

    component Arrow: Icon {
        name: "right"
        color: Theme.muted
        size: 20
    }
    component Merger: DiagramBox {
        text: qsTr("Output merger")
        art: DiagramArt.Merged
        lit: true
    }

    objectName: "pipelineDiagram"
    title: part === LessonPlayer.Inputs ? qsTr("What the output merger looks at")
         : part === LessonPlayer.Buffers ? qsTr("From the GPU to the monitor") : qsTr("The pipeline")

    FitBox {
        Layout.fillWidth: true
        Layout.fillHeight: true
        largest: 1.35
        natural: Qt.size(drawing.implicitWidth, drawing.implicitHeight)

        Holder {
            id: drawing
            sourceComponent: root.part === LessonPlayer.Inputs ? inputs : root.part === LessonPlayer.Buffers ? buffers : stages
        }
    }
    Paragraph {
        objectName: "stageJob"
        Layout.fillWidth: true
        Layout.bottomMargin: Theme.px(14)
        visible: root.part === LessonPlayer.Stages
        content: root.jobs[root.stage]
        size: Theme.lead
        horizontalAlignment: Text.AlignHCenter
    }

    Component {
        id: stages

        RowLayout {
            spacing: 0

            Repeat {
                model: root.names.length

                RowLayout {
                    id: link

                    required property int index

                    spacing: 0

                    Arrow { visible: link.index > 0 }
                    DiagramBox {
                        objectName: "pipelineStage." + link.index
                        Layout.fillHeight: true
                        implicitWidth: Theme.px(102)
                        text: root.names[link.index]
                        art: DiagramArt.Vertices + link.index
                        lit: root.stage === link.index
                        hoverEnabled: true
                        focusPolicy: Qt.StrongFocus
                        onClicked: root.stage = link.index
                    }
                }
            }
        }
    }

    Component {
        id: inputs

        GridLayout {
            columns: 5
            rowSpacing: Theme.px(8)

            DiagramBox {
                implicitWidth: Theme.px(180)
                text: qsTr("The fragment")
                art: DiagramArt.Shaded
                fill: Theme.source
            }
            Arrow {}
            Merger {
                Layout.rowSpan: 2
                Layout.preferredWidth: Theme.px(140)
                Layout.preferredHeight: Theme.px(170)
                topPadding: Theme.px(32)
            }
            Arrow { name: "left" }
            DiagramBox {
                implicitWidth: Theme.px(180)
                text: qsTr("Render target")
                art: DiagramArt.Stored
                fill: Theme.stored
            }
            DiagramBox {
                implicitWidth: Theme.px(180)
                text: qsTr("Pipeline state")
                art: DiagramArt.Rules
            }
            Arrow {}
            Arrow { name: "left" }
            DiagramBox {
                implicitWidth: Theme.px(180)
                text: qsTr("Depth-stencil buffer")
                art: DiagramArt.Depths
                fill: Theme.stored
            }
        }
    }

    Component {
        id: buffers

        RowLayout {
            spacing: Theme.px(4)

            Merger {
                visible: root.revealed
                art: DiagramArt.None
            }
            Arrow { visible: root.revealed }
            DiagramBox {
                text: qsTr("Back buffer")
                art: DiagramArt.Stored
            }
            ColumnLayout {
                spacing: 0

                Arrow { Layout.alignment: Qt.AlignHCenter }
                Words {
                    //: The front and back buffers trade roles.
                    text: qsTr("swap")
                    color: Theme.muted
                }
                Arrow {
                    Layout.alignment: Qt.AlignHCenter
                    name: "left"
                }
            }
            DiagramBox {
                text: qsTr("Front buffer")
                art: DiagramArt.Merged
            }
            Arrow {}
            DiagramBox { text: qsTr("Monitor") }
        }
    }
}
