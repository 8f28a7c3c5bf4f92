pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// The current fragment's way through the stages. A click on a stage goes there.
Panel {
    id: root

    required property Session session
    property real textSize: Theme.body

    function centreOf(stage: int): real {
        const box = stage >= 0 && stage < stages.count ? stages.itemAt(stage) : null
        return box ? box.x + box.width / 2 : 0
    }

    // The fragment starts again from the left, and never slides back from the last one's place.
    function travel(): void {
        const moves = Theme.moves && strip.stage >= 0
        const from = strip.fragment === token.fragment ? token.place : -1
        journey.stop()
        token.fragment = strip.fragment
        token.place = moves ? from : strip.stage
        journey.to = strip.stage
        if (moves && from !== strip.stage)
            journey.start()
    }

    padding: Theme.px(10)
    Component.onCompleted: travel()

    StripModel {
        id: strip
        session: root.session
        onChanged: root.travel()
    }
    NumberAnimation {
        id: journey

        target: token
        property: "place"
        duration: Theme.travel
        easing.type: Easing.OutCubic
    }
    Item {
        id: track

        // Out of the panel's column, so that it takes no room there.
        parent: root
        anchors.fill: parent
        z: 1

        Rectangle {
            id: token

            property int fragment: -1
            // Counted in stages.
            property real place: 0
            readonly property real part: place - Math.floor(place)

            objectName: "travellingFragment"
            x: root.padding + root.centreOf(Math.floor(place)) * (1 - part) + root.centreOf(Math.ceil(place)) * part - width / 2
            y: track.height - root.padding - height / 4
            width: Theme.px(13)
            height: width
            visible: strip.stage >= 0
            radius: Theme.px(3)
            color: Qt.rgba(strip.tint.r, strip.tint.g, strip.tint.b, 1)
            border.width: Theme.px(1.5)
            border.color: Theme.ink
        }
    }

    RowLayout {
        id: boxes

        spacing: Theme.px(13)

        Repeat {
            id: stages

            model: strip.stages

            T.AbstractButton {
                id: stage

                required property int index
                required property string title
                required property string detail
                required property int verdict
                required property bool current
                required property int step

                objectName: "stage." + index
                Layout.fillWidth: true
                Layout.fillHeight: true
                // Only long numbers widen a stage, so that the strip stays still in ordinary scenes.
                Layout.preferredWidth: Theme.px(detail.search(/\.\d{4}/) >= 0 ? 160 : 100)
                implicitHeight: Math.max(implicitContentHeight + 2 * verticalPadding, Theme.px(52))
                horizontalPadding: Theme.px(8)
                verticalPadding: Theme.px(5)
                enabled: step >= 0 && !(root.session.hidesResults && verdict === Look.Waiting)
                focusPolicy: Qt.StrongFocus
                Accessible.role: Accessible.Button
                Accessible.name: title + ": " + detail
                onClicked: root.session.step = step

                background: Rectangle {
                    radius: Theme.controlRadius
                    color: stage.verdict === Look.Off ? Theme.raised : Theme.fillOf(stage.verdict)
                    border.width: stage.current ? Theme.px(2) : stage.verdict === Look.Waiting ? 1 : 0
                    border.color: stage.current ? Theme.inkOf(stage.verdict) : Theme.line

                    FocusRing { visible: stage.visualFocus }
                    Icon {
                        anchors.right: parent.left
                        anchors.rightMargin: Theme.px(1)
                        anchors.verticalCenter: parent.verticalCenter
                        name: stage.index > 0 ? "right" : ""
                        size: 11
                        color: Theme.muted
                    }
                }
                contentItem: ColumnLayout {
                    spacing: 0

                    Verdict {
                        verdict: stage.verdict
                        text: stage.title
                        size: root.textSize
                        weight: Font.DemiBold
                    }
                    Words {
                        objectName: "stageDetail." + stage.index
                        Layout.fillWidth: true
                        text: stage.detail
                        size: root.textSize - 1
                        minimumPixelSize: Theme.px(9)
                        fontSizeMode: Text.HorizontalFit
                        color: Theme.inkOf(stage.verdict)
                        // A comparison of long numbers stands in full on the step card.
                        usersText: stage.detail.length > 26
                    }
                }
            }
        }
    }
}
