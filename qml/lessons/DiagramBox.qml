import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// A box of the pipeline's diagram, with a small picture of what it holds or makes.
T.AbstractButton {
    id: root

    property int art: DiagramArt.None
    property bool lit: false
    property color fill: lit ? Theme.accentFill : Theme.raised

    implicitWidth: Theme.px(118)
    implicitHeight: implicitContentHeight + 2 * padding
    padding: Theme.px(9)
    Accessible.name: text
    Keys.onReturnPressed: clicked()

    background: Rectangle {
        radius: Theme.radius
        color: root.fill
        border.width: root.lit ? Theme.px(2) : 1
        border.color: root.lit || root.hovered ? Theme.accent : Theme.line

        FocusRing { visible: root.visualFocus }
    }
    contentItem: ColumnLayout {
        spacing: Theme.px(6)

        DiagramArt {
            Layout.alignment: Qt.AlignHCenter
            visible: root.art !== DiagramArt.None
            art: root.art
        }
        Paragraph {
            Layout.fillWidth: true
            Layout.fillHeight: true
            content: root.text
            weight: Font.DemiBold
            lineHeight: 1
            horizontalAlignment: Text.AlignHCenter
            verticalAlignment: Text.AlignVCenter
        }
    }
}
