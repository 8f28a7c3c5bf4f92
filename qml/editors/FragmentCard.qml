import QtQuick
import QtQuick.Layouts
import Fragstack

// One draw in the list.
Rectangle {
    id: root

    required property string name
    required property string summary
    required property color swatch
    required property string status
    required property int verdict
    property bool selected: false
    property bool focused: false
    property bool movable: true

    radius: Theme.controlRadius
    color: selected ? Theme.accentFill : "transparent"
    border.width: !selected ? 0 : focused ? Theme.px(3) : 1
    border.color: Theme.accent
    Accessible.role: Accessible.ListItem
    Accessible.name: name + ", " + summary + ", " + status
    Accessible.selected: selected

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: Theme.px(root.movable ? 3 : 8)
        anchors.rightMargin: Theme.px(9)
        spacing: Theme.px(4)

        Icon {
            name: root.movable ? "grip" : ""
            color: Theme.muted
        }
        Swatch {
            color: root.swatch
            size: 30
        }
        GridLayout {
            Layout.leftMargin: Theme.px(5)
            columns: 2
            rowSpacing: 0

            Words {
                Layout.fillWidth: true
                Layout.preferredHeight: Theme.px(20)
                text: root.name
                weight: Font.DemiBold
                usersText: true
            }
            Verdict {
                objectName: "status"
                Layout.fillWidth: false
                Layout.preferredHeight: Theme.px(20)
                verdict: root.verdict
                text: root.status
            }
            Words {
                Layout.row: 1
                Layout.columnSpan: 2
                Layout.fillWidth: true
                text: root.summary
                size: 12
                code: true
                color: Theme.muted
                usersText: true
            }
        }
    }
}
