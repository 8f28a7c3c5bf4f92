import QtQuick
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

    Icon {
        id: grip

        x: Theme.px(3)
        anchors.verticalCenter: parent.verticalCenter
        name: root.movable ? "grip" : ""
        color: Theme.muted
    }
    Swatch {
        id: ownColour

        x: root.movable ? grip.x + Theme.px(20) : Theme.px(8)
        anchors.verticalCenter: parent.verticalCenter
        color: root.swatch
        size: 30
    }
    Words {
        id: nameWords

        anchors { left: ownColour.right; right: statusWords.left; leftMargin: Theme.px(9); rightMargin: Theme.px(5) }
        y: Math.round((root.height - height - summaryWords.height) / 2)
        height: Theme.px(20)
        text: root.name
        weight: Font.DemiBold
        usersText: true
    }
    Verdict {
        id: statusWords

        objectName: "status"
        anchors { right: parent.right; rightMargin: Theme.px(9); verticalCenter: nameWords.verticalCenter }
        verdict: root.verdict
        text: root.status
    }
    Words {
        id: summaryWords

        anchors { left: nameWords.left; right: statusWords.right; top: nameWords.bottom }
        text: root.summary
        size: 12
        code: true
        color: Theme.muted
        usersText: true
    }
}
