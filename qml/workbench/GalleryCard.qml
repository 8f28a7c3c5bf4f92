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
    required property int columns

    function moveFocus(cards: int): void {
        let card = root
        for (let moved = 0; moved < Math.abs(cards); ++moved)
            card = (card.nextItemInFocusChain(cards > 0) as GalleryCard) ?? card
        card.forceActiveFocus(Qt.TabFocusReason)
    }

    objectName: "gallery." + sceneId
    implicitHeight: implicitContentHeight + 2 * padding
    padding: Theme.px(8)
    hoverEnabled: true
    focusPolicy: Qt.StrongFocus
    Accessible.name: title
    Accessible.description: summary
    Keys.onReturnPressed: clicked()
    Keys.onLeftPressed: moveFocus(-1)
    Keys.onRightPressed: moveFocus(1)
    Keys.onUpPressed: moveFocus(-columns)
    Keys.onDownPressed: moveFocus(columns)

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
            // It may say how the example ends.
            content: App.workbench.hidesResults ? "" : root.summary
            size: Theme.small
            color: Theme.muted
        }
    }
}
