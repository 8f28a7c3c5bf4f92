import QtQuick
import Fragstack

// The frame as large as it can be, with the pixel's story beside it, or under it in a narrow window.
Item {
    id: root

    required property Session session
    required property CompareModel comparison
    readonly property bool beside: width >= Theme.px(860)
    readonly property real room: strip.y - Theme.gap

    FramePanel {
        id: frame

        width: root.beside ? Math.round(root.width * 0.61) : root.width
        height: root.beside ? root.room : Math.round(root.room * 0.68)
        session: root.session
        comparison: root.comparison
        style: FramePanel.Large
    }
    StepCard {
        id: card

        x: root.beside ? frame.width + Theme.gap : 0
        y: root.beside ? 0 : frame.height + Theme.gap
        width: root.width - x
        height: root.beside ? Math.round(root.room * 0.56) : root.room - y
        session: root.session
    }
    PixelTabs {
        anchors { left: card.left; right: parent.right; top: card.bottom; topMargin: Theme.px(4) }
        height: Math.round(root.room * 0.44) - Theme.px(4)
        visible: root.beside
        session: root.session
    }
    StageStrip {
        id: strip

        anchors { left: parent.left; right: parent.right; bottom: parent.bottom }
        padding: Theme.px(7)
        session: root.session
    }
}
