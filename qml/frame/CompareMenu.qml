import QtQuick
import Fragstack

DropMenu {
    id: root

    required property CompareModel comparison

    implicitWidth: Theme.px(340)
    onClosed: if (comparison.active) App.largeFrame = true

    MenuEntry {
        objectName: "compare.partner"
        visible: App.partner !== ""
        enabled: visible
        text: qsTr("With its counterpart in the gallery")
        onTriggered: root.comparison.pinGalleryScene(App.partner)
    }
    MenuEntry {
        objectName: "compare.pin"
        text: qsTr("With a copy of the scene as it is now")
        onTriggered: root.comparison.pin()
    }
    MenuEntry {
        objectName: "compare.reversed"
        text: qsTr("With the reverse order")
        onTriggered: root.comparison.pinReversed()
    }
    MenuEntry {
        objectName: "compare.sorted"
        text: qsTr("With the sorted order")
        onTriggered: root.comparison.pinSorted()
    }
}
