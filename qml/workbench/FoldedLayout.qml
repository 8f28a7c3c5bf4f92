import QtQuick
import Fragstack

// For a small window: the history and the side view fold into tabs beside the frame.
Item {
    id: root

    required property Session session

    StageStrip {
        id: strip

        anchors { left: parent.left; right: parent.right; top: parent.top }
        padding: Theme.px(7)
        session: root.session
    }
    StepCard {
        anchors { left: parent.left; right: parent.right; top: strip.bottom; bottom: frame.top; topMargin: Theme.gap; bottomMargin: Theme.gap }
        session: root.session
    }
    FramePanel {
        id: frame

        anchors { left: parent.left; bottom: parent.bottom }
        width: Math.round(root.width * 0.45)
        height: Math.round(root.height * 0.44)
        padding: Theme.gap
        spacing: Theme.px(3)
        session: root.session
        style: FramePanel.Compact
    }
    PixelTabs {
        anchors { left: frame.right; right: parent.right; top: frame.top; bottom: parent.bottom; leftMargin: Theme.gap }
        session: root.session
    }
}
