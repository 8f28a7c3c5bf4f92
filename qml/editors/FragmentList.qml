pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Templates as T
import Fragstack

// The draws, first at the top. Dragging a card, or Ctrl with an arrow key, changes the order at once.
ListView {
    id: root

    required property Session session
    readonly property alias fragments: fragmentModel
    readonly property bool movable: session.mayReorder
    readonly property int cardHeight: Theme.px(45)
    readonly property int selected: session.selected

    signal renameWanted

    function go(by: int, carrying: bool): void {
        if (carrying && root.movable)
            fragmentModel.move(root.selected, root.selected + by)
        else
            root.session.goToDraw(root.selected + by)
    }

    objectName: "fragmentList"
    implicitHeight: count * cardHeight
    model: fragmentModel.rows
    clip: true
    boundsBehavior: Flickable.StopAtBounds
    activeFocusOnTab: true
    keyNavigationEnabled: false
    currentIndex: -1
    Accessible.role: Accessible.List
    Accessible.name: qsTr("Fragments")
    onSelectedChanged: follow.restart()
    onHeightChanged: follow.restart()
    Keys.onUpPressed: event => go(-1, event.modifiers & Qt.ControlModifier)
    Keys.onDownPressed: event => go(1, event.modifiers & Qt.ControlModifier)
    T.ScrollBar.vertical: ScrollHandle {}

    Later {
        id: follow
        onTriggered: root.positionViewAtIndex(root.selected, ListView.Contain)
    }
    FragmentModel {
        id: fragmentModel
        session: root.session
    }

    delegate: FragmentCard {
        required property int index

        objectName: "fragment." + index
        width: root.width
        height: root.cardHeight
        selected: index === root.selected
        focused: root.activeFocus && !pointer.hasFocusByClick
        movable: root.movable
    }

    // One area for all cards: they stay in place and trade contents while one is dragged.
    MouseArea {
        id: pointer

        property int held: -1
        property bool hasFocusByClick: false

        function rowAt(y: real): int {
            return Math.max(0, Math.min(Math.floor((y + root.contentY - root.originY) / root.cardHeight), root.count - 1))
        }

        parent: root
        width: root.width - (root.contentHeight > root.height ? Theme.px(9) : 0)
        height: Math.min(root.height, root.contentHeight)
        preventStealing: true
        cursorShape: !root.movable ? Qt.PointingHandCursor : pressed ? Qt.ClosedHandCursor : Qt.OpenHandCursor
        onPressed: mouse => {
            held = rowAt(mouse.y)
            root.forceActiveFocus()
            hasFocusByClick = true
            root.session.goToDraw(held)
            root.session.beginGesture()
        }
        onPositionChanged: mouse => {
            const row = rowAt(mouse.y)
            if (root.movable && row !== held) {
                fragmentModel.move(held, row)
                held = row
            }
        }
        onReleased: root.session.endGesture()
        onCanceled: root.session.endGesture()
        onDoubleClicked: root.renameWanted()
    }

    onActiveFocusChanged: pointer.hasFocusByClick = false
}
