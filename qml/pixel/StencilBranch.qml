import QtQuick
import QtQuick.Layouts
import Fragstack

// One of the three stencil operations; the one that is taken is lit.
Rectangle {
    id: root

    required property string title
    required property string operation
    required property string effect
    required property int verdict
    readonly property bool taken: effect !== ""

    implicitWidth: Math.max(Theme.px(160), column.implicitWidth + 2 * column.x)
    implicitHeight: column.implicitHeight + 2 * column.y
    radius: Theme.controlRadius
    color: verdict === Look.Off ? Theme.raised : Theme.fillOf(verdict)
    border.width: taken ? Theme.px(2) : verdict === Look.Off ? 0 : 1
    border.color: taken ? Theme.inkOf(verdict) : Theme.edge

    ColumnLayout {
        id: column

        x: Theme.px(11)
        y: Theme.px(7)
        spacing: Theme.px(1)

        RowLayout {
            Icon {
                name: root.taken ? "forward" : ""
                color: Theme.inkOf(root.verdict)
                size: 13
            }
            Words {
                text: root.title
                weight: Font.DemiBold
                color: Theme.inkOf(root.verdict)
            }
        }
        Words {
            text: root.taken ? root.operation + ": " + root.effect : root.operation
            size: 16
            code: true
            color: root.taken ? Theme.ink : Theme.muted
        }
    }
}
