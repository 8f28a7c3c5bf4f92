import QtQuick
import Fragstack

// Loads a page at its first visit, and keeps it as it was left.
Holder {
    id: root

    required property int page
    readonly property bool current: App.page === page

    anchors.fill: parent
    active: false
    visible: current
    enabled: current
    onCurrentChanged: if (current) show()
    Component.onCompleted: if (current) show()

    function show(): void {
        root.active = true
        root.forceActiveFocus()
    }

    onLoaded: (item as Item).focus = true
}
