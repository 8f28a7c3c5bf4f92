import QtQuick
import QtQuick.Templates as T
import Fragstack

// Makes its popup when that is opened, and lets it go when it closes.
Holder {
    id: root

    readonly property T.Popup popup: item as T.Popup

    function open(): void {
        root.active = true
        root.popup.open()
    }

    anchors.fill: parent
    active: false

    Connections {
        function onClosed(): void {
            root.active = false
        }

        target: root.popup
    }
}
