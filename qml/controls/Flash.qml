import QtQuick
import Fragstack

// Lights up its parent for a moment whenever `watched` changes.
Rectangle {
    id: root

    required property string watched
    property bool armed: false

    anchors.fill: parent
    anchors.margins: -Theme.px(2)
    radius: Theme.px(5)
    color: Theme.accent
    visible: Theme.moves
    opacity: 0
    onWatchedChanged: if (armed && visible && watched !== "" && watched !== "?") fade.restart()
    Component.onCompleted: armed = true

    NumberAnimation {
        id: fade
        target: root
        property: "opacity"
        from: 0.45
        to: 0
        duration: 2 * Theme.travel
    }
}
