import QtQuick
import QtQuick.Templates as T
import Fragstack

// Opens under its parent.
T.Menu {
    id: root

    y: parent ? parent.height + Theme.px(4) : 0
    implicitWidth: Theme.px(270)
    implicitHeight: contentHeight + 2 * padding
    margins: Theme.px(8)
    padding: Theme.px(5)
    background: PopupFrame {}
    contentItem: ListView {
        implicitHeight: contentHeight
        model: root.contentModel
        currentIndex: root.currentIndex
        interactive: contentHeight > height
        clip: true
        T.ScrollBar.vertical: ScrollHandle {}
    }
}
