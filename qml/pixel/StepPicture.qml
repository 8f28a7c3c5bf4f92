pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// A step's own picture and its numbers, at their natural size.
ColumnLayout {
    id: root

    required property Session session
    required property StepModel step
    // Names the blend that is shown, so that an edit of its numbers does not play it again.
    readonly property int blendStep: step.showsBlend ? session.step : -1

    spacing: Theme.px(14)
    onBlendStepChanged: {
        flow.stop()
        flowing.restart()
    }

    Later {
        id: flowing
        onTriggered: if (root.blendStep >= 0 && Theme.moves) flow.play()
    }

    RowLayout {
        Layout.alignment: Qt.AlignHCenter
        Layout.fillWidth: false
        spacing: Theme.px(24)

        Holder {
            active: root.step.figure === Look.CoverageFigure || root.step.figure === Look.SamplesFigure
            visible: active
            sourceComponent: GridLayout {
                columns: 2
                columnSpacing: 0

                CoverageShape {
                    id: wholeTarget

                    Layout.preferredWidth: Theme.px(250)
                    Layout.preferredHeight: Theme.px(170)
                    visible: root.step.figure === Look.CoverageFigure && root.step.cells.count === 0
                    session: root.session
                    ink: Theme.ink
                }
                EnlargedPixel {
                    Layout.column: 1
                    Layout.preferredWidth: Theme.px(170)
                    Layout.preferredHeight: Theme.px(170)
                    session: root.session
                }
                Words {
                    Layout.alignment: Qt.AlignHCenter
                    visible: wholeTarget.visible
                    text: qsTr("the whole target")
                    color: Theme.muted
                }
                Words {
                    Layout.row: 1
                    Layout.column: 1
                    Layout.alignment: Qt.AlignHCenter
                    text: qsTr("the pixel, enlarged")
                    color: Theme.muted
                }
            }
        }
        Item {
            implicitWidth: table.implicitWidth
            implicitHeight: table.implicitHeight
            visible: root.step.cells.count > 0

            Grid {
                id: table

                objectName: "stepTable"
                columns: root.step.columns
                columnSpacing: Theme.px(root.step.columns > 7 ? 10 : 18)
                rowSpacing: Theme.px(4)
                horizontalItemAlignment: Grid.AlignHCenter
                verticalItemAlignment: Grid.AlignVCenter

                Repeat {
                    model: root.step.cells
                    TableCell {}
                }
            }
            BlendFlow {
                id: flow
                table: table
            }
        }
    }

    Repeat {
        model: root.step.ruler
        DepthRuler { Layout.alignment: Qt.AlignHCenter }
    }

    RowLayout {
        Layout.alignment: Qt.AlignHCenter
        Layout.fillWidth: false
        visible: root.step.branches.count > 0
        spacing: Theme.px(8)

        Repeat {
            model: root.step.branches
            StencilBranch {}
        }
    }
}
