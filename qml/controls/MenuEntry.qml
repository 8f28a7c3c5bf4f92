import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

T.MenuItem {
    id: root

    property string keys
    property bool ticked: false
    property bool usersText: false
    // The language whose font suits the text.
    property string language: App.preferences.language

    implicitHeight: visible ? Theme.px(30) : 0
    horizontalPadding: Theme.px(10)
    hoverEnabled: true
    Accessible.name: text
    Spoken.checked: ticked

    background: Rectangle {
        radius: Theme.px(5)
        color: root.highlighted ? Theme.accentFill : "transparent"
    }
    contentItem: RowLayout {
        opacity: root.enabled ? 1 : 0.45
        spacing: Theme.gap

        Words {
            Layout.fillWidth: true
            text: root.text
            usersText: root.usersText
            font: App.preferences.font(root.language, Theme.px(size), weight, false)
        }
        Words {
            visible: text !== ""
            text: Keyboard.label(root.keys)
            size: Theme.small
            color: Theme.muted
        }
        Icon {
            name: root.ticked ? "check" : ""
            color: Theme.accent
        }
    }
}
