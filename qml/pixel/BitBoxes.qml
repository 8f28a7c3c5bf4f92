pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// Binary digits such as "0000 0101", each in a box; a 1 is filled.
Row {
    id: root

    required property string digits
    property color fill: Theme.line

    spacing: Theme.px(2)
    Accessible.role: Accessible.StaticText
    Accessible.name: digits

    Repeat {
        model: root.digits.length

        Rectangle {
            id: box

            required property int index
            readonly property string digit: root.digits.charAt(index)

            width: Theme.px(digit === " " ? 3 : 20)
            height: Theme.px(28)
            radius: Theme.px(4)
            color: digit === "1" ? root.fill : "transparent"
            border.width: digit === " " ? 0 : 1
            border.color: digit === "1" ? Theme.edge : Theme.line

            Words {
                anchors.centerIn: parent
                text: box.digit
                size: 19
                code: true
                weight: box.digit === "1" ? Font.Bold : Font.Normal
                color: box.digit === "1" ? Theme.ink : Theme.muted
                Accessible.ignored: true
            }
        }
    }
}
