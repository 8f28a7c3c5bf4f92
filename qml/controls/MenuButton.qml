import QtQuick
import Fragstack

// A button that opens a popup, such as a DropMenu.
PushButton {
    property alias menu: popup.sourceComponent

    trailingIcon: iconOnly ? "" : "down"
    onClicked: popup.open()

    OnDemand { id: popup }
}
