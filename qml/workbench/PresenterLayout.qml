import QtQuick
import QtQuick.Layouts
import Fragstack

// For the back of the hall: no editors, and the step's numbers as large as they can be.
ColumnLayout {
    id: root

    required property Session session

    spacing: Theme.gap

    StageStrip {
        Layout.fillWidth: true
        padding: Theme.px(7)
        session: root.session
    }
    RowLayout {
        spacing: Theme.gap

        StepCard {
            Layout.fillWidth: true
            Layout.fillHeight: true
            session: root.session
            largest: 1.8
        }
        ColumnLayout {
            // Shares of the window: a size taken from this layout would arrange it again.
            Layout.fillWidth: false
            Layout.preferredWidth: Math.round(root.Window.width * (root.Window.width > root.Window.height * 1.7 ? 0.355 : 0.325))
            spacing: Theme.gap

            FramePanel {
                Layout.fillWidth: true
                Layout.preferredHeight: Math.round(root.Window.height * 0.39)
                padding: Theme.gap
                spacing: Theme.px(3)
                session: root.session
                style: FramePanel.Compact
            }
            HistoryPanel {
                Layout.fillWidth: true
                Layout.fillHeight: true
                padding: Theme.px(8)
                session: root.session
                showsFinal: false
            }
        }
    }
}
