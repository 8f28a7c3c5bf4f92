pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// Copies of the source's and the destination's swatches, which flow into the result's.
Item {
    id: root

    // The grid of cells, which this item covers.
    required property Item table
    property var swatches: []
    property real way: 1

    function play(): void {
        root.swatches = Array.from(root.table.children).filter(cell => (cell as TableCell)?.isSwatch ?? false)
        if (root.swatches.length === 3)
            flow.restart()
    }

    function stop(): void {
        flow.complete()
        root.swatches = []
    }

    NumberAnimation {
        id: flow

        target: root
        property: "way"
        from: 0
        to: 1
        duration: 2 * Theme.travel
        easing.type: Easing.InOutQuad
    }
    Repeat {
        model: 2

        Swatch {
            required property int index
            readonly property TableCell from: root.swatches[index] ?? null
            readonly property TableCell to: root.swatches[2] ?? null

            objectName: "flowingSwatch"
            x: from && to ? from.x + (to.x - from.x) * root.way : 0
            y: from?.y ?? 0
            visible: flow.running && Theme.moves
            opacity: Math.min(1, 4 * (1 - root.way))
            color: from?.swatch ?? "transparent"
            size: 46
        }
    }
}
