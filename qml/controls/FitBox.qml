import QtQuick

// Scales its one child to fill the room, so that a picture is as large as it can be and never cut.
Item {
    id: root

    default property alias content: holder.data
    property real largest: 1.5
    required property size natural
    readonly property real factor: Math.max(0.1, Math.min(largest, width / Math.max(natural.width, 1),
                                                          height / Math.max(natural.height, 1)))

    Item {
        id: holder

        anchors.centerIn: parent
        width: root.natural.width
        height: root.natural.height
        scale: root.factor
    }
}
