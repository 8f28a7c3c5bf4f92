import QtQuick
import QtQuick.Layouts
import Fragstack

// The fragments above their state.
ColumnLayout {
    id: root

    required property Session session

    spacing: Theme.gap

    FragmentPanel {
        Layout.fillWidth: true
        session: root.session
        mostRows: root.height < Theme.px(630) ? 3 : root.height < Theme.px(860) ? 4 : 6
    }
    StatePanel {
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.preferredHeight: Theme.px(100)
        session: root.session
    }
}
