import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

T.AbstractButton {
    id: root

    required property string sceneId
    required property string title
    required property string summary
    required property var thumbnail

    objectName: "gallery." + sceneId
    implicitHeight: implicitContentHeight + 2 * padding
    padding: Theme.px(8)
    hoverEnabled: true
    focusPolicy: Qt.StrongFocus
    Accessible.name: title
    Accessible.description: summary
    Keys.onReturnPressed: clicked()

    background: Rectangle {
        radius: Theme.radius
        color: Theme.panel
        border.color: root.hovered ? Theme.accent : Theme.line

        FocusRing {
            radius: Theme.radius + Theme.px(3)
            visible: root.visualFocus
        }
    }
    contentItem: ColumnLayout {
        spacing: Theme.px(3)

        ImageView {
            Layout.fillWidth: true
            Layout.preferredHeight: Math.round(root.availableWidth * 0.72)
            Layout.bottomMargin: Theme.px(4)
            image: root.thumbnail
            radius: Theme.px(6)
        }
        Paragraph {
            Layout.fillWidth: true
            content: root.title
            size: 15
            weight: Font.DemiBold
            lineHeight: 1
        }
        Paragraph {
            Layout.fillWidth: true
            Layout.fillHeight: true
            content: root.summary
            size: Theme.small
            color: Theme.muted
        }
    }
}
