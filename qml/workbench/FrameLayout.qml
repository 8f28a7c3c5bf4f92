pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The frame as large as it can be. The pixel's story stands beside one view, and under several.
GridLayout {
    id: root

    required property Session session
    required property CompareModel comparison
    readonly property bool beside: session.viewCount === 1 && !comparison.active && Window.width >= Theme.px(1240)
    readonly property bool hasStory: !App.presenting && (beside || Window.height > Theme.px(800))

    columns: beside ? 2 : 1
    rowSpacing: Theme.gap
    columnSpacing: Theme.gap

    FramePanel {
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.columnSpan: root.beside && !root.hasStory ? 2 : 1
        session: root.session
        comparison: root.comparison
        style: FramePanel.Large
    }

    Holder {
        Layout.fillWidth: !root.beside
        Layout.fillHeight: root.beside
        Layout.preferredWidth: Math.round(root.width * 0.38)
        Layout.preferredHeight: Math.round(root.height * 0.34)
        active: root.hasStory
        visible: active
        sourceComponent: GridLayout {
            columns: root.beside ? 1 : 2
            rowSpacing: Theme.gap
            columnSpacing: Theme.gap

            StepCard {
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.preferredWidth: Theme.px(120)
                Layout.preferredHeight: Theme.px(100)
                session: root.session
            }
            PixelTabs {
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.preferredWidth: Theme.px(100)
                Layout.preferredHeight: Theme.px(100)
                session: root.session
            }
        }
    }

    StageStrip {
        Layout.fillWidth: true
        Layout.columnSpan: root.columns
        padding: Theme.px(7)
        session: root.session
    }
}
