pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// The history and the side view in one place.
Item {
    id: root

    required property Session session
    property int tab: 0

    Holder {
        anchors.fill: parent
        anchors.topMargin: tabs.height + Theme.px(2)
        sourceComponent: root.tab === 0 ? history : side
    }
    Row {
        id: tabs

        x: Theme.px(8)
        spacing: Theme.px(6)

        Repeat {
            model: [0, 1]

            Tab {
                required property int modelData

                objectName: "pixelTab." + modelData
                implicitHeight: Theme.px(26)
                text: [qsTr("History"), root.session.samples > 1 ? qsTr("Samples") : qsTr("Side view")][modelData]
                chosen: root.tab === modelData
                onClicked: root.tab = modelData
            }
        }
    }

    Component {
        id: history
        HistoryPanel {
            padding: Theme.px(8)
            session: root.session
        }
    }
    Component {
        id: side
        SidePanel { session: root.session }
    }
}
