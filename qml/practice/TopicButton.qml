pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// A line of the topic list: a name, and under it a few words or the latest answers.
T.AbstractButton {
    id: root

    property bool chosen: false
    property string detail
    property string tally
    property list<bool> marks

    component Mark: Rectangle {
        id: mark

        required property int verdict

        width: Theme.px(18)
        height: Theme.px(12)
        radius: Theme.px(3)
        color: verdict === Look.None ? Qt.alpha(Theme.edge, 0.25) : Theme.inkOf(verdict)

        Icon {
            anchors.centerIn: parent
            name: Theme.iconOf(mark.verdict)
            color: Theme.panel
            size: 11
        }
    }

    Layout.fillWidth: true
    implicitHeight: Math.max(Theme.controlHeight, implicitContentHeight + topPadding + bottomPadding)
    horizontalPadding: Theme.px(9)
    verticalPadding: Theme.px(4)
    hoverEnabled: true
    focusPolicy: Qt.TabFocus
    Accessible.role: Accessible.Button
    Accessible.name: text
    Spoken.checked: chosen
    Keys.onReturnPressed: clicked()
    Keys.onEnterPressed: clicked()

    background: Rectangle {
        radius: Theme.controlRadius
        color: root.chosen ? Theme.accentFill : root.hovered ? Theme.raised : "transparent"

        FocusRing { visible: root.visualFocus }
    }
    contentItem: ColumnLayout {
        spacing: Theme.px(2)

        RowLayout {
            Words {
                Layout.fillWidth: true
                text: root.text
                weight: root.chosen ? Font.DemiBold : Font.Medium
                color: root.chosen ? Theme.accent : Theme.ink
                Accessible.ignored: true
            }
            Words {
                objectName: root.objectName + ".score"
                text: root.tally
                size: Theme.small
                code: true
                color: Theme.muted
                Accessible.ignored: true
            }
        }
        Paragraph {
            Layout.fillWidth: true
            visible: root.detail !== ""
            content: root.detail
            size: Theme.small
            color: Theme.muted
            lineHeight: 1
        }
        Row {
            visible: root.detail === ""
            spacing: Theme.px(3)

            Repeat {
                model: 10

                Mark {
                    required property int index

                    verdict: index >= root.marks.length ? Look.None : root.marks[index] ? Look.Passed : Look.Failed
                }
            }
        }
    }
}
