import QtQuick
import Fragstack

// One fragment's row of the history. What it changed is bold.
Rectangle {
    id: root

    required property string name
    required property string happened
    required property int verdict
    required property string colorText
    required property color swatch
    required property string depthText
    required property string stencilText
    required property bool colorChanges
    required property bool depthChanges
    required property bool stencilChanges
    required property int step
    required property string remark
    required property HistoryColumns columns
    property bool current: false
    // A draw that misses the pixel needs no second line to repeat the values.
    readonly property bool twoLines: columns.twoLines && verdict !== Look.Off && remark === ""
    readonly property real lineHeight: twoLines ? height / 2 - Theme.px(1) : height

    component Value: Words {
        id: value

        property bool changes: false

        height: parent.height
        code: true
        size: Theme.body
        minimumPixelSize: Theme.px(8)
        weight: changes ? Font.Bold : Font.Normal
        color: changes ? Theme.ink : Theme.muted

        Flash { watched: value.changes ? value.text : "" }
    }

    radius: Theme.px(5)
    color: current ? Theme.accentFill : "transparent"
    Accessible.role: Accessible.ListItem
    Accessible.name: remark || `${name}, ${happened}, ${colorText}, ${depthText}, ${stencilText}`

    Words {
        objectName: "remark"
        x: root.columns.gap
        width: root.width - 2 * x
        height: root.height
        visible: root.remark !== ""
        text: root.remark
        size: Theme.small
        color: Theme.muted
    }
    Words {
        x: root.columns.gap
        width: root.columns.happenedX - 2 * x
        height: root.lineHeight
        text: root.name
        weight: Font.DemiBold
        usersText: true
        fontSizeMode: Text.HorizontalFit
    }
    Verdict {
        objectName: "happened"
        x: root.columns.happenedX
        width: (root.columns.twoLines ? root.width : root.columns.colorX) - x - root.columns.gap
        height: root.lineHeight
        verdict: root.verdict
        text: root.columns.iconOnly ? "" : root.happened
        size: Theme.body
    }

    Item {
        anchors.bottom: parent.bottom
        anchors.bottomMargin: root.twoLines ? Theme.px(2) : 0
        visible: root.twoLines || !root.columns.twoLines
        height: root.lineHeight

        Swatch {
            anchors.verticalCenter: parent.verticalCenter
            x: root.columns.colorX
            visible: root.swatch.a > 0
            color: root.swatch
            size: 16
        }
        Value {
            objectName: "colorAfter"
            x: root.columns.colorX + Theme.px(22)
            width: root.columns.depthX - x - root.columns.gap
            text: root.colorText
            changes: root.colorChanges
        }
        Value {
            objectName: "depthAfter"
            x: root.columns.depthX
            width: root.columns.stencilX - x - root.columns.gap
            text: root.depthText
            changes: root.depthChanges
        }
        Value {
            objectName: "stencilAfter"
            x: root.columns.stencilX
            visible: root.columns.hasStencil
            text: root.stencilText
            changes: root.stencilChanges
        }
    }
}
