pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The parts of the workbench that a step asks for. The frame and the draws stand above, and the
// story of the marked pixel below. A panel exists only while it is shown, so a hidden one can give
// nothing away.
ColumnLayout {
    id: root

    required property LessonPlayer player
    readonly property Session session: player.session
    readonly property bool hasCard: shows(LessonPlayer.Card)
    readonly property bool hasDiagram: player.diagram !== LessonPlayer.NoDiagram
    // In a narrow window, the draws go under the frame if nothing else needs that room.
    readonly property bool stacked: Window.width < 1.5 * Window.height && !hasCard && !shows(LessonPlayer.Side)

    function shows(panel: int): bool {
        return (root.player.panels & panel) !== 0
    }

    function togglePlay(): void {
        const shown = stepper.item as Stepper
        shown.togglePlay()
    }

    spacing: Theme.gap

    Holder {
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.preferredHeight: 55
        active: root.hasDiagram
        visible: active
        sourceComponent: PipelineDiagram {
            part: root.player.diagram
            revealed: root.player.verdict !== Look.Waiting
        }
    }
    Item {
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.preferredHeight: root.hasCard ? 50 : root.hasDiagram ? 45 : 70
        visible: root.player.showsFrame || root.shows(LessonPlayer.Fragments) || sideAbove.active

        GridLayout {
            anchors.fill: parent
            columns: root.stacked ? 1 : 3
            rowSpacing: Theme.gap
            columnSpacing: Theme.gap

            Holder {
                Layout.fillWidth: true
                Layout.fillHeight: true
                active: root.player.showsFrame
                visible: active
                sourceComponent: FramePanel {
                    session: root.session
                    style: FramePanel.Bare
                    showsReadBack: false

                    SlotChoice { session: root.session }
                }
            }
            Holder {
                Layout.preferredWidth: Theme.px(300)
                Layout.maximumHeight: root.stacked ? root.height * 0.48 : Infinity
                Layout.fillWidth: root.stacked || !root.player.showsFrame
                Layout.fillHeight: !root.stacked
                active: root.shows(LessonPlayer.Fragments)
                visible: active
                sourceComponent: Panel {
                    title: qsTr("Draws, first to last")
                    padding: Theme.gap

                    FragmentList {
                        Layout.fillWidth: true
                        Layout.fillHeight: true
                        session: root.session
                    }
                }
            }
            Holder {
                id: sideAbove

                Layout.preferredWidth: Math.round(root.width * 0.42)
                Layout.fillHeight: true
                active: root.shows(LessonPlayer.Side) && root.hasCard
                visible: active
                sourceComponent: side
            }
        }
    }
    Holder {
        Layout.fillWidth: true
        active: root.player.givens.count > 0
        visible: active
        sourceComponent: LessonGivens { player: root.player }
    }
    Holder {
        Layout.fillWidth: true
        active: root.shows(LessonPlayer.Strip)
        visible: active
        sourceComponent: StageStrip {
            padding: Theme.px(7)
            session: root.session
        }
    }
    Holder {
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.preferredHeight: 50
        active: root.hasCard || root.shows(LessonPlayer.Side)
        visible: active
        sourceComponent: root.hasCard ? card : side
    }
    Holder {
        Layout.fillWidth: true
        Layout.preferredHeight: (item as HistoryPanel)?.heightFor(3) ?? 0
        active: root.shows(LessonPlayer.History)
        visible: active
        sourceComponent: HistoryPanel { session: root.session }
    }
    Holder {
        id: stepper

        Layout.fillWidth: true
        active: root.shows(LessonPlayer.Stepper)
        visible: active
        sourceComponent: Stepper { session: root.session }
    }

    Component {
        id: card
        StepCard { session: root.session }
    }
    Component {
        id: side
        SidePanel {
            session: root.session
            editable: false
        }
    }
}
