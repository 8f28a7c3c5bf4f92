pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// The followed pixel's fragments along the line of sight, and the stored depth.
Item {
    id: root

    required property Session session
    property bool editable: true
    readonly property bool anyMovable: side.anyMovable

    SideModel {
        id: side
        session: root.session
    }

    Item {
        id: stage

        readonly property real paneTop: Theme.px(18) * (side.labelRows + 1) + Theme.px(2)

        anchors.centerIn: parent
        anchors.horizontalCenterOffset: Theme.px(10)
        anchors.verticalCenterOffset: -Theme.px(23)
        width: root.width - Theme.px(56)
        height: Math.min(root.height - Theme.px(46), width * 0.85)

        component FailZone: Rectangle {
            id: zone

            property alias label: words.text

            height: parent.height
            color: Theme.raised

            Words {
                id: words

                anchors.horizontalCenter: parent.horizontalCenter
                visible: implicitWidth < zone.width
                size: Theme.small
                color: Theme.muted
            }
        }

        FailZone {
            visible: side.failsNearer
            width: side.storedPlace * stage.width
            label: side.failLabel
        }
        FailZone {
            visible: side.failsFarther
            x: side.storedPlace * stage.width
            width: stage.width - x
            label: side.failLabel
        }
        Rectangle {
            id: sight

            x: -Theme.px(8)
            y: Math.round((stage.paneTop + stage.height - Theme.px(8)) / 2)
            width: stage.width - x
            height: 1
            color: Theme.edge
        }
        Icon {
            anchors.right: sight.left
            anchors.verticalCenter: sight.verticalCenter
            name: "eye"
            size: 28
        }

        Repeat {
            model: side.panes

            SidePane {
                objectName: "pane." + name
                y: stage.paneTop
                z: 2 - place
                height: stage.height - y - Theme.px(8)
                axisLength: stage.width
                editable: root.editable
                onGrabbed: root.session.beginGesture()
                onMovedTo: place => side.moveTo(draw, place)
                onDropped: root.session.endGesture()
            }
        }

        Rectangle {
            y: stage.height
            width: stage.width
            height: 1
            color: Theme.ink
        }
        Repeat {
            model: side.ticks.length

            Rectangle {
                id: tick

                required property int index

                x: Math.round(index * stage.width / (side.ticks.length - 1))
                y: stage.height - Theme.px(3)
                width: 1
                height: Theme.px(7)
                color: Theme.ink

                Words {
                    x: Math.min(-width / 2, stage.width + Theme.px(16) - tick.x - width)
                    y: tick.height
                    height: Theme.px(18)
                    text: side.ticks[tick.index] ?? ""
                    size: Theme.small
                }
            }
        }

        Rectangle {
            x: side.storedPlace * stage.width - 1
            y: stage.height - Theme.px(9)
            z: 3
            visible: side.storedLabel !== ""
            width: Theme.px(3)
            height: Theme.px(14)
            color: Theme.accent
        }
        Rectangle {
            x: Math.max(-Theme.px(30), Math.min(side.storedPlace * stage.width - width / 2, stage.width + Theme.px(16) - width))
            y: stage.height + Theme.px(23)
            visible: side.storedLabel !== ""
            width: storedWords.implicitWidth + Theme.px(12)
            height: Theme.px(22)
            radius: Theme.px(5)
            color: Theme.stored

            Words {
                id: storedWords

                objectName: "storedDepth"
                anchors.centerIn: parent
                text: side.storedLabel
                size: Theme.small
                weight: Font.Medium
            }
        }
    }
}
