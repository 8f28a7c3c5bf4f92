import QtQuick
import QtQuick.Layouts
import Fragstack

// A tinted message with an icon: an error, a warning, praise or advice.
Rectangle {
    id: root

    enum Kind { Error, Warning, Success, Advice }

    required property string text
    property int kind: Callout.Advice
    property real size: Theme.small
    default property alias extras: row.data
    readonly property color ink: [Theme.bad, Theme.caution, Theme.good, Theme.accent][kind]

    implicitHeight: row.implicitHeight + 2 * row.y
    radius: Theme.controlRadius
    color: [Theme.badFill, Theme.cautionFill, Theme.goodFill, Theme.accentFill][kind]

    RowLayout {
        id: row

        x: Theme.px(9)
        y: Theme.px(7)
        width: root.width - 2 * x
        spacing: Theme.px(7)

        Icon {
            Layout.alignment: Qt.AlignTop
            Layout.topMargin: Theme.px(2)
            name: ["cross", "warning", "check", "info"][root.kind]
            color: root.ink
            size: root.size + 1
        }
        Paragraph {
            Layout.fillWidth: true
            content: root.text
            size: root.size
        }
    }
}
