import QtQuick
import QtQuick.Layouts
import Fragstack

// A card on the page. Its children fill a column under the title, and `tools` stand beside the title.
Rectangle {
    id: root

    property string title
    property bool titleIsUsersText: false
    property int padding: Theme.padding
    // These follow the size once the layouts have run, so that children can safely change with it.
    property real settledWidth: Theme.px(600)
    property real settledHeight: Theme.px(600)
    property alias tools: toolRow.data
    property alias spacing: column.spacing
    default property alias content: column.data

    implicitHeight: column.implicitHeight + room.anchors.topMargin + room.anchors.bottomMargin
    radius: Theme.radius
    color: Theme.panel
    border.color: Theme.line
    Accessible.role: Accessible.Grouping
    Accessible.name: title
    onWidthChanged: settling.restart()
    onHeightChanged: settling.restart()

    Later {
        id: settling
        onTriggered: {
            root.settledWidth = root.width
            root.settledHeight = root.height
        }
    }

    LayoutRoom {
        id: room

        anchors.fill: parent
        anchors.margins: root.padding
        anchors.topMargin: root.title === "" ? root.padding : Theme.px(8)
        anchors.bottomMargin: Math.min(root.padding, Theme.px(10))

        ColumnLayout {
            id: column

            spacing: Theme.px(6)

            RowLayout {
                id: toolRow

                Layout.minimumHeight: Theme.rowHeight
                Layout.fillHeight: false
                visible: root.title !== ""
                spacing: Theme.px(4)

                Words {
                    Layout.fillWidth: true
                    Layout.minimumWidth: Math.min(implicitWidth, Theme.px(90))
                    text: root.title
                    usersText: root.titleIsUsersText
                    weight: Font.DemiBold
                }
            }
        }
    }
}
