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
            id: column

            Layout.fillWidth: false
            Layout.preferredWidth: Math.round(root.width * (root.width > root.height * 1.8 ? 0.36 : 0.33))
            spacing: Theme.gap

            FramePanel {
                Layout.fillWidth: true
                Layout.preferredHeight: Math.round(column.height * 0.54)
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
