pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// The current fragment's way through the stages. A click on a stage goes there.
Panel {
    id: root

    required property Session session

    padding: Theme.px(10)

    StripModel {
        id: strip
        session: root.session
    }

    RowLayout {
        spacing: Theme.px(13)

        Repeat {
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
                        size: Theme.body
                        weight: Font.DemiBold
                    }
                    Words {
                        objectName: "stageDetail." + stage.index
                        Layout.fillWidth: true
                        text: stage.detail
                        size: Theme.small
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
