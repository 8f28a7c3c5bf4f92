import QtQuick
import QtQuick.Layouts
import Fragstack

// For a small window: the history and the side view fold into tabs beside the frame.
ColumnLayout {
    id: root

    required property Session session

    spacing: Theme.gap

    StageStrip {
        Layout.fillWidth: true
        padding: Theme.px(7)
        session: root.session
    }
    StepCard {
        Layout.fillWidth: true
        Layout.fillHeight: true
        session: root.session
    }
    RowLayout {
        Layout.fillHeight: false
        Layout.preferredHeight: Math.round(root.height * 0.44)
        spacing: Theme.gap

        FramePanel {
            Layout.preferredWidth: Math.round(root.width * 0.45)
            Layout.fillHeight: true
            padding: Theme.gap
            spacing: Theme.px(3)
            session: root.session
            style: FramePanel.Compact
        }
        PixelTabs {
            Layout.fillWidth: true
            Layout.fillHeight: true
            session: root.session
        }
    }
}
