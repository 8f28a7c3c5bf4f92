import QtQuick
import Fragstack

// Which of several targets is followed, shown and edited.
Choice {
    id: root

    required property Session session

    objectName: "slotChoice"
    visible: session.slotCount > 1
    label: qsTr("The target to follow")
    options: Array.from({length: session.slotCount}, (_, slot) => qsTr("Target %1").arg(slot))
    current: session.slot
    onChosen: index => root.session.slot = index
}
