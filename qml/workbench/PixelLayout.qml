import QtQuick
import Fragstack

// The step in the middle, with the frame and the side view on the right.
Item {
    id: root

    required property Session session

    StageStrip {
        id: strip

        anchors { left: parent.left; right: frame.left; top: parent.top; rightMargin: Theme.gap }
        session: root.session
    }
    StepCard {
        anchors { left: strip.left; right: strip.right; top: strip.bottom; bottom: history.top; topMargin: Theme.gap; bottomMargin: Theme.gap }
        session: root.session
    }
    HistoryPanel {
        id: history

        anchors { left: strip.left; right: strip.right; bottom: parent.bottom }
        height: heightFor(5)
        lineHeight: Theme.px(root.height < Theme.px(700) ? 24 : 29)
        session: root.session
    }
    FramePanel {
        id: frame

        anchors { right: parent.right; top: parent.top }
        width: Math.max(Theme.px(350), Math.round(root.width * 0.35))
        height: Math.min(fittingHeight, root.height - Theme.px(210))
        session: root.session
    }
    SidePanel {
        anchors { left: frame.left; right: frame.right; top: frame.bottom; bottom: parent.bottom; topMargin: Theme.gap }
        session: root.session
    }
}
