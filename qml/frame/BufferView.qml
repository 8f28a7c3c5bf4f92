pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// One view of a frame under its caption, as large as its shape allows.
Item {
    id: root

    required property FrameModel frame
    required property FrameTools tools
    // A View, and its name.
    required property int view
    required property string name
    property string caption
    property bool captionIsUsersText: false
    // Runs the frame's job on the GPU; exactly one view of each frame does.
    required property bool runsGpu
    readonly property int captionHeight: caption === "" ? 0 : Theme.px(24)

    Words {
        anchors.left: screen.left
        anchors.right: screen.right
        anchors.bottom: screen.top
        height: root.captionHeight
        visible: root.caption !== ""
        text: root.caption
        usersText: root.captionIsUsersText
        weight: Font.DemiBold
    }

    Item {
        id: screen

        objectName: "view." + root.name
        anchors.centerIn: parent
        anchors.verticalCenterOffset: root.captionHeight / 2
        width: Math.floor(Math.max(Math.min(root.width, (root.height - root.captionHeight) * root.frame.aspect), Theme.px(40)))
        height: Math.floor(Math.max(Math.min(root.height - root.captionHeight, width / root.frame.aspect), Theme.px(40)))
        activeFocusOnTab: true
        Accessible.role: Accessible.Canvas
        Accessible.name: root.caption || qsTr("The frame")
        Accessible.description: qsTr("The arrow keys move the followed pixel.")
        onActiveFocusChanged: pointer.gaveFocus = false
        Keys.onPressed: event => {
            const across = (event.key === Qt.Key_Right) - (event.key === Qt.Key_Left)
            const down = (event.key === Qt.Key_Down) - (event.key === Qt.Key_Up)
            if ((across || down) && (event.modifiers & Qt.ShiftModifier))
                root.tools.nudge(across, down)
            else if ((across || down) && (event.modifiers & Qt.ControlModifier))
                root.tools.stretch(across, down)
            else if (across || down)
                root.tools.movePixel(across, down)
            else if (event.key === Qt.Key_Plus || event.key === Qt.Key_Equal || event.key === Qt.Key_Minus)
                root.tools.zoomAtPixel(event.key === Qt.Key_Minus ? 0.5 : 2)
            else if (event.key === Qt.Key_0)
                root.tools.zoomAtPixel(0)
            else if (event.key === Qt.Key_Return || (event.key === Qt.Key_Space && root.tools.mode !== FrameTools.Point))
                root.tools.applyAtPixel()
            else
                return
            event.accepted = true
        }

        Item {
            anchors.fill: parent
            clip: true

            Holder {
                anchors.fill: parent
                active: root.runsGpu
                sourceComponent: GpuView {
                    frame: root.frame
                    area: root.view === View.Color ? canvas.area : Qt.rect(0, 0, 0, 0)
                }
            }
            FrameCanvas {
                id: canvas

                objectName: "canvas"
                anchors.fill: parent
                frame: root.frame
                tools: root.tools
                view: root.view
                font: Theme.font(Theme.small, Font.Medium, false)
                showsHandles: !Theme.capturing && (pointer.containsMouse || pointer.pressed || ring.visible)
            }
        }
        Rectangle {
            anchors.fill: parent
            anchors.margins: -1
            color: "transparent"
            border.color: Theme.edge
        }
        FocusRing {
            id: ring

            anchors.margins: -Theme.px(4)
            radius: Theme.px(4)
            visible: screen.activeFocus && !pointer.gaveFocus
        }

        MouseArea {
            id: pointer

            property point last
            property bool dragging: false
            property bool gaveFocus: false

            anchors.fill: parent
            acceptedButtons: Qt.AllButtons
            hoverEnabled: true
            preventStealing: true
            cursorShape: !enabled ? Qt.ArrowCursor : dragging && root.tools.mode === FrameTools.Point ? Qt.ClosedHandCursor : Qt.CrossCursor
            onPressed: mouse => {
                screen.forceActiveFocus()
                gaveFocus = true
                last = Qt.point(mouse.x, mouse.y)
                root.tools.press(canvas.toFrame(mouse.x, mouse.y), canvas.pixelsIn(Theme.px(8)), mouse.button !== Qt.LeftButton)
            }
            onPositionChanged: mouse => {
                dragging = pressed && (dragging || Math.hypot(mouse.x - last.x, mouse.y - last.y) > Theme.px(4))
                if (!dragging)
                    return
                root.tools.drag(canvas.toFrame(mouse.x, mouse.y), Qt.point((mouse.x - last.x) / height, (mouse.y - last.y) / height))
                last = Qt.point(mouse.x, mouse.y)
            }
            onPressedChanged: {
                if (!pressed) {
                    dragging = false
                    root.tools.release()
                }
            }
            onWheel: wheel => {
                const notches = wheel.angleDelta.y / 120
                if (wheel.modifiers & Qt.ControlModifier)
                    root.tools.dolly(Math.pow(0.9, notches))
                else
                    root.tools.zoomBy(Math.pow(1.3, notches), canvas.toFrame(wheel.x, wheel.y))
            }
        }
    }
}
