import QtQuick
import QtQuick.Templates as T
import Fragstack

T.MenuSeparator {
    implicitHeight: visible ? 1 + 2 * padding : 0
    padding: Theme.px(4)
    contentItem: Rectangle { color: Theme.line }
}
