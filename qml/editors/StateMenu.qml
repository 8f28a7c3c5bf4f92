pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// Chooses which named state the selected draw shares.
DropMenu {
    id: root

    required property StateModel named

    signal renameWanted

    Repeat {
        model: root.named.names

        MenuEntry {
            required property int index
            required property string modelData

            objectName: "useState." + modelData
            text: qsTr("Use “%1”").arg(modelData)
            usersText: true
            ticked: modelData === root.named.name
            onTriggered: root.named.use(index)
        }
    }
    MenuRule {}
    MenuEntry {
        objectName: "splitState"
        text: qsTr("Split off for this fragment")
        enabled: root.named.shared
        onTriggered: root.named.split()
    }
    MenuEntry {
        objectName: "shareState"
        text: qsTr("Share with all fragments")
        onTriggered: root.named.useForAll()
    }
    MenuEntry {
        objectName: "renameState"
        text: qsTr("Rename the state…")
        onTriggered: root.renameWanted()
    }
}
