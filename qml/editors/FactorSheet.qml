pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// A contact sheet of factor pairs for the selected draw. A click applies one.
Sheet {
    id: root

    required property Session session
    readonly property int across: Math.max(sheet.factors.length, 1)
    readonly property real labelWidth: Theme.px(128)
    readonly property real cellWidth: (width - Theme.px(40) - labelWidth) / across
    readonly property real cellHeight: Math.min(cellWidth * 0.75, ((parent?.height ?? 0) - Theme.px(220)) / across)

    function apply(contact: int): void {
        sheet.apply(contact)
        root.close()
    }

    title: qsTr("Every pair of blend factors")
    wantedWidth: 1000

    ContactSheet {
        id: sheet
        session: root.session
    }

    Paragraph {
        Layout.fillWidth: true
        content: qsTr("Each row is a source factor, and each column a destination factor. The CPU engine draws the frame up to this fragment with each pair; choose one to use it.")
        color: Theme.muted
    }

    Item {
        Layout.fillWidth: true
        implicitHeight: grid.y + grid.height

        Repeat {
            model: sheet.factors

            Item {
                id: labels

                required property int index
                required property string modelData

                Paragraph {
                    x: root.labelWidth + labels.index * root.cellWidth
                    width: root.cellWidth
                    height: grid.y - Theme.px(3)
                    // Long names break after an underscore.
                    content: labels.modelData.replace(/_/g, "_\u200b")
                    size: 11
                    lineHeight: 0.9
                    horizontalAlignment: Text.AlignHCenter
                    verticalAlignment: Text.AlignBottom
                    color: labels.index === grid.currentIndex % root.across ? Theme.accent : Theme.muted
                }
                Words {
                    y: grid.y + labels.index * root.cellHeight
                    width: root.labelWidth - Theme.px(8)
                    height: root.cellHeight
                    text: labels.modelData
                    size: 12
                    horizontalAlignment: Text.AlignRight
                    color: labels.index === Math.floor(grid.currentIndex / root.across) ? Theme.accent : Theme.muted
                }
            }
        }

        GridView {
            id: grid

            x: root.labelWidth
            y: Theme.px(34)
            width: root.across * cellWidth + 1
            height: root.across * cellHeight
            cellWidth: root.cellWidth
            cellHeight: root.cellHeight
            model: sheet.contacts
            interactive: false
            keyNavigationEnabled: true
            activeFocusOnTab: true
            Accessible.name: root.title
            Keys.onReturnPressed: root.apply(currentIndex)
            Keys.onSpacePressed: root.apply(currentIndex)

            delegate: T.AbstractButton {
                id: contact

                required property int index
                required property var picture
                required property string caption

                objectName: "contact." + index
                width: grid.cellWidth
                height: grid.cellHeight
                padding: Theme.px(3)
                hoverEnabled: true
                Accessible.name: caption
                onHoveredChanged: if (hovered) grid.currentIndex = index
                onClicked: root.apply(index)
                background: Rectangle {
                    radius: Theme.px(6)
                    color: contact.index === grid.currentIndex ? Theme.accent : contact.index === sheet.current ? Theme.good : "transparent"
                }
                contentItem: ImageView {
                    image: contact.picture
                    radius: Theme.px(3)
                }
            }
        }
    }

    onOpened: {
        grid.currentIndex = Math.max(sheet.current, 0)
        grid.forceActiveFocus()
    }
    buttons: PushButton {
        text: qsTr("Close")
        onClicked: root.close()
    }
}
