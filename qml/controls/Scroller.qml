import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// A column that scrolls when it has to, and keeps the focused control in view.
Flickable {
    id: root

    default property alias content: column.data
    property alias spacing: column.spacing
    // Room for focus rings at the sides, and for the scroll bar.
    property int inset: Theme.padding
    readonly property Item focused: Window.activeFocusItem

    function reveal(item: Item): void {
        let ancestor = item
        while (ancestor && ancestor !== column)
            ancestor = ancestor.parent
        if (!ancestor)
            return
        const top = item.mapToItem(root.contentItem, 0, 0).y - Theme.gap
        const wanted = Math.max(Math.min(root.contentY, top), top + item.height + 2 * Theme.gap - root.height)
        root.contentY = Math.max(0, Math.min(wanted, root.contentHeight - root.height))
    }

    implicitHeight: contentHeight
    contentHeight: column.implicitHeight + 2 * column.y
    clip: true
    boundsBehavior: Flickable.StopAtBounds
    flickableDirection: Flickable.VerticalFlick
    interactive: contentHeight > height
    onFocusedChanged: reveal(focused)
    T.ScrollBar.vertical: ScrollHandle {}

    ColumnLayout {
        id: column

        x: root.inset
        y: Theme.px(4)
        width: root.width - 2 * root.inset
        spacing: Theme.px(6)
    }
}
