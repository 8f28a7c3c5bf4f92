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
    readonly property bool compares: comparison?.active ?? false
    readonly property int count: Math.max(choice.shown.count + (compares ? 1 : 0), 1)
    readonly property int spacing: Theme.gap
    readonly property int columns: bestColumns()
    readonly property int lines: Math.ceil(count / columns)
    readonly property real cellWidth: Math.floor((width - (columns - 1) * spacing) / columns)
    readonly property real cellHeight: Math.floor(Math.min((height - (lines - 1) * spacing) / lines,
                                                           cellWidth / frame.aspect + (count > 1 ? Theme.px(24) : 0)))

    function bestColumns(): int {
        const widthWith = columns => Math.min(root.width / columns,
                                              (root.height / Math.ceil(root.count / columns) - Theme.px(30)) * root.frame.aspect)
        let best = 1
        for (let columns = 2; columns <= root.count; ++columns)
            best = widthWith(columns) > widthWith(best) ? columns : best
        return best
    }

    Grid {
        anchors.centerIn: parent
        columns: root.columns
        spacing: root.spacing

        Holder {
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
                required property string title

                width: root.cellWidth
                height: root.cellHeight
                frame: root.frame
                tools: root.tools
                //: The scene that is being edited, beside the one that it is compared with.
                caption: root.count === 1 ? "" : root.compares && view === View.Color ? qsTr("Now")
                       : view === View.Differences ? title.arg(root.frame.differingPixels) : title
            }
        }
    }
}
