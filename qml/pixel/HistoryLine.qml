import QtQuick
import QtQuick.Layouts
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
    required property HistoryColumns columns
    property bool current: false

    component Value: Words {
        id: value

        property bool changes: false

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
    Accessible.name: `${name}, ${happened}, ${colorText}, ${depthText}, ${stencilText}`

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: root.columns.gap
        spacing: root.columns.gap

        Words {
            Layout.preferredWidth: root.columns.name
            text: root.name
            weight: Font.DemiBold
            usersText: true
        }
        Verdict {
            objectName: "happened"
            Layout.preferredWidth: root.columns.happened
            Layout.minimumWidth: root.columns.happened
            Layout.fillWidth: false
            verdict: root.verdict
            text: root.columns.brief ? "" : root.happened
            size: Theme.body
        }
        Swatch {
            color: root.swatch
            size: 16
            opacity: root.swatch.a
        }
        Value {
            objectName: "colorAfter"
            Layout.fillWidth: true
            text: root.colorText
            changes: root.colorChanges
        }
        Value {
            objectName: "depthAfter"
            Layout.preferredWidth: root.columns.depth
            text: root.depthText
            changes: root.depthChanges
        }
        Value {
            objectName: "stencilAfter"
            Layout.preferredWidth: root.columns.stencil
            visible: root.columns.stencil > 0
            text: root.stencilText
            changes: root.stencilChanges
        }
    }
}
