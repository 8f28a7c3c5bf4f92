pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// A frame's views side by side, in as many columns as makes them largest.
Item {
    id: root

    required property FrameModel frame
    required property ViewChoice choice
    required property FrameTools tools
    // While it is active, its scene stands first.
    property CompareModel comparison: null
    // The first view is large, and the others stand small beside it or under it.
    property bool leads: false
    readonly property bool led: leads && count > 1 && !compares
    readonly property bool othersBeside: Math.min(width * 0.79, (height - captionHeight) * frame.aspect)
                                         >= Math.min(width, (height * 0.72 - captionHeight) * frame.aspect)
    readonly property int captionHeight: Theme.px(24)
    readonly property bool compares: comparison?.active ?? false
    readonly property int count: Math.max(choice.shown.count + (compares ? 1 : 0), 1)
    readonly property int spacing: Theme.gap
    readonly property int columns: bestColumns()
    readonly property int lines: Math.ceil(count / columns)
    readonly property real cellWidth: Math.floor((width - (columns - 1) * spacing) / columns)
    readonly property real cellHeight: Math.floor(Math.min((height - (lines - 1) * spacing) / lines,
                                                           cellWidth / frame.aspect + (count > 1 ? captionHeight : 0)))

    function bestColumns(): int {
        const widthWith = columns => Math.min(root.width / columns,
                                              (root.height / Math.ceil(root.count / columns) - Theme.px(30)) * root.frame.aspect)
        let best = 1
        for (let columns = 2; columns <= root.count; ++columns)
            best = widthWith(columns) > widthWith(best) ? columns : best
        return best
    }

    function cellOf(place: int): rect {
        if (root.led)
            return ledCellOf(place)
        const across = root.cellWidth + root.spacing
        const down = root.cellHeight + root.spacing
        return Qt.rect(Math.floor((root.width + root.spacing - root.columns * across) / 2) + place % root.columns * across,
                       Math.floor((root.height + root.spacing - root.lines * down) / 2) + Math.floor(place / root.columns) * down,
                       root.cellWidth, root.cellHeight)
    }

    function ledCellOf(place: int): rect {
        const others = root.count - 1
        if (root.othersBeside) {
            const large = Math.floor(Math.min(root.width * 0.79, (root.height - root.captionHeight) * root.frame.aspect))
            const tall = large / root.frame.aspect + root.captionHeight
            const top = Math.floor((root.height - tall) / 2)
            return place === 0 ? Qt.rect(0, top, large, tall)
                               : Qt.rect(large + root.spacing, top + Math.floor((place - 1) * tall / others),
                                         root.width - large - root.spacing, Math.floor(tall / others))
        }
        const high = Math.floor(root.height * 0.72)
        const wide = Math.floor((root.width + root.spacing) / others)
        return place === 0 ? Qt.rect(0, 0, root.width, high) : Qt.rect((place - 1) * wide, high, wide - root.spacing, root.height - high)
    }

    Holder {
        x: root.cellOf(0).x
        y: root.cellOf(0).y
        width: root.cellWidth
        height: root.cellHeight
        active: root.compares
        visible: active
        sourceComponent: BufferView {
            id: pinnedView

            objectName: "pinnedView"
            frame: FrameModel {
                session: root.comparison?.pinned ?? null
                finished: true
            }
            tools: root.tools
            view: View.Color
            name: "color"
            runsGpu: true
            caption: root.comparison?.label ?? ""
            captionIsUsersText: true
            Component.onCompleted: root.frame.other = pinnedView.frame
        }
    }

    Repeat {
        model: root.choice.shown

        BufferView {
            required property int index
            required property string title
            readonly property rect cell: root.cellOf(index + (root.compares ? 1 : 0))

            x: cell.x
            y: cell.y
            width: cell.width
            height: cell.height
            frame: root.frame
            tools: root.tools
            //: The scene that is being edited, beside the one that it is compared with.
            caption: root.count === 1 ? "" : root.compares && view === View.Color ? qsTr("Now")
                   : view === View.Differences ? title.arg(root.frame.differingPixels) : title
        }
    }
}
