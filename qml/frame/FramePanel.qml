pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The frame as of the current step, drawn by the GPU, with its views and tools.
Panel {
    id: root

    // Bare has no controls: a lesson's step says what is shown. Small shows one view at a time,
    // Compact does so in little room, and Large shows several side by side.
    enum Style { Bare, Compact, Small, Large }

    required property Session session
    property int style: FramePanel.Small
    property CompareModel comparison: null
    // Whether to show what the GPU read back at the followed pixel.
    property bool showsReadBack: true
    readonly property bool several: style === FramePanel.Large || style === FramePanel.Bare
    readonly property bool compares: style === FramePanel.Large && (comparison?.active ?? false) && !session.hidesResults
    readonly property bool edits: style !== FramePanel.Bare
    // The height at which one view fills the panel's width.
    readonly property real fittingHeight: implicitHeight + (width - 2 * padding) / frameModel.aspect

    function putToolAway(): void {
        if (root.style !== FramePanel.Bare)
            pointerTools.mode = FrameTools.Point
    }

    objectName: "framePanel"
    onEditsChanged: putToolAway()
    title: frameModel.onGpu ? qsTr("Live on the GPU") : qsTr("Drawn by the CPU")
    tools: [
        AgreementBadge {
            Layout.maximumWidth: root.width * 0.42
            frame: frameModel
        },
        PictureButton {
            objectName: "framePicture"
            visible: root.style !== FramePanel.Compact
            subject: views
            session: root.style === FramePanel.Bare ? null : root.session
        },
        ToolIcon {
            objectName: "largeFrame"
            visible: root.style !== FramePanel.Bare
            iconName: App.largeFrame ? "shrink" : "expand"
            text: App.largeFrame ? qsTr("Give the room to the pixel") : qsTr("Give the room to the frame")
            onClicked: App.largeFrame = !App.largeFrame
        }
    ]

    Connections {
        function onLoaded(): void {
            root.putToolAway()
        }

        target: root.session
    }
    ViewChoice {
        id: viewChoice

        session: root.session
        several: root.several
        compares: root.compares
    }
    FrameModel {
        id: frameModel

        session: root.session
        choice: viewChoice
        finished: root.compares
    }
    FrameTools {
        id: pointerTools

        session: root.session
        // A lesson that hands out the brush has no other tool to choose.
        mode: root.style === FramePanel.Bare && root.session.mayPaint ? FrameTools.Paint : FrameTools.Point
        onModeChanged: if (mode === FrameTools.Paint && root.edits) viewChoice.showStencil()
    }

    FrameViews {
        id: views

        Layout.fillWidth: true
        Layout.fillHeight: true
        frame: frameModel
        choice: viewChoice
        tools: pointerTools
        comparison: root.compares ? root.comparison : null
        leads: root.style === FramePanel.Large && root.session.hasMeshes
    }

    FrameLegend {
        Layout.fillWidth: true
        choice: viewChoice
    }

    Flow {
        Layout.fillWidth: true
        visible: root.style !== FramePanel.Bare
        spacing: Theme.px(4)

        Repeat {
            model: root.style === FramePanel.Compact || root.compares ? null : viewChoice.options

            PushButton {
                required property int index
                required property string name
                required property string title
                required property bool shown

                objectName: "show." + name
                text: title
                small: true
                horizontalPadding: Theme.px(8)
                chosen: shown
                onClicked: viewChoice.pick(index)
            }
        }
        Choice {
            objectName: "viewChoice"
            visible: root.style === FramePanel.Compact
            label: qsTr("View")
            options: Array.from(viewChoice.titles)
            current: viewChoice.current
            onChosen: index => viewChoice.pick(index)
        }
        SlotChoice { session: root.session }
        FrameToolbar {
            session: root.session
            tools: pointerTools
            edits: root.edits
        }
        MenuButton {
            objectName: "compare"
            visible: root.comparison !== null && root.style === FramePanel.Large && !root.compares
            enabled: !root.session.hidesResults
            text: qsTr("Compare")
            small: true
            menu: CompareMenu { comparison: root.comparison }
        }
        PushButton {
            objectName: "stopComparing"
            visible: root.compares
            text: qsTr("Stop comparing")
            iconName: "cross"
            small: true
            onClicked: root.comparison.stop()
        }
        Toggle {
            objectName: "finishedFrame"
            visible: root.style === FramePanel.Large && !root.compares
            enabled: !root.session.hidesResults
            text: qsTr("Finished frame")
            switchFirst: true
            on: root.session.showsFinishedFrame
            onClicked: root.session.showsFinishedFrame = !on
        }
    }

    BrushBar {
        Layout.fillHeight: false
        visible: pointerTools.mode === FrameTools.Paint
        tools: pointerTools
    }

    GridLayout {
        Layout.fillHeight: false
        columns: root.several ? 2 : 1
        columnSpacing: Theme.px(20)

        Paragraph {
            objectName: "readBack"
            Layout.fillWidth: true
            visible: root.showsReadBack || !frameModel.onGpu
            content: frameModel.summary
            size: Theme.small
            lineHeight: 1
            color: frameModel.verdict === Look.Failed ? Theme.bad : Theme.muted
        }
        SettingsForm {
            Layout.fillWidth: !root.several
            Layout.preferredWidth: Theme.px(300)
            visible: root.session.hasTime && root.style !== FramePanel.Bare
            session: root.session
            keys: ["time"]
            labelWidth: Theme.px(44)
        }
    }
}
