pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// The questions that an export would hold.
Rectangle {
    id: root

    required property ExportForm form

    radius: Theme.controlRadius
    color: Theme.raised

    ColumnLayout {
        anchors.fill: parent
        anchors.topMargin: Theme.px(8)
        anchors.bottomMargin: Theme.px(6)
        spacing: Theme.px(4)

        RowLayout {
            Layout.fillHeight: false
            Layout.leftMargin: Theme.px(12)
            Layout.rightMargin: Theme.px(8)

            Words {
                Layout.fillWidth: true
                text: qsTr("In this set")
                weight: Font.DemiBold
            }
            PushButton {
                objectName: "exportShuffle"
                text: qsTr("Other questions")
                iconName: "shuffle"
                small: true
                onClicked: root.form.reshuffle()
            }
        }
        ListView {
            id: questions

            objectName: "exportPreview"
            Layout.fillWidth: true
            Layout.fillHeight: true
            clip: true
            model: root.form.preview
            boundsBehavior: Flickable.StopAtBounds
            T.ScrollBar.vertical: ScrollHandle {}

            delegate: RowLayout {
                id: row

                required property int index
                required property string subject
                required property string detail

                width: questions.width - Theme.gap
                spacing: Theme.gap

                Words {
                    Layout.preferredWidth: Theme.px(30)
                    horizontalAlignment: Text.AlignRight
                    text: row.index + 1
                    weight: Font.DemiBold
                    color: Theme.accent
                }
                ColumnLayout {
                    Layout.topMargin: Theme.px(4)
                    Layout.bottomMargin: Theme.px(4)
                    spacing: 0

                    Words {
                        Layout.fillWidth: true
                        text: row.subject
                    }
                    Words {
                        Layout.fillWidth: true
                        text: row.detail
                        size: Theme.small
                        color: Theme.muted
                    }
                }
            }
        }
    }
}
