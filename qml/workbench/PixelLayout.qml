import QtQuick
import QtQuick.Layouts
import Fragstack

// The step in the middle, with the frame and the side view on the right.
RowLayout {
    id: root

    required property Session session

    spacing: Theme.gap

    ColumnLayout {
        spacing: Theme.gap

        StageStrip {
            Layout.fillWidth: true
            session: root.session
        }
        StepCard {
            Layout.fillWidth: true
            Layout.fillHeight: true
            session: root.session
        }
        HistoryPanel {
            Layout.fillWidth: true
            Layout.preferredHeight: heightFor(5)
            lineHeight: Theme.px(root.height < Theme.px(700) ? 24 : 29)
            session: root.session
        }
    }

    ColumnLayout {
        Layout.fillWidth: false
        Layout.preferredWidth: Math.max(Theme.px(350), Math.round(root.width * 0.35))
        spacing: Theme.gap

        FramePanel {
            Layout.fillWidth: true
            Layout.preferredHeight: Math.min(fittingHeight, root.height - Theme.px(210))
            session: root.session
        }
        SidePanel {
            Layout.fillWidth: true
            Layout.fillHeight: true
            session: root.session
        }
    }
}
