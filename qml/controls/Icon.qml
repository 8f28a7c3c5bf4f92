import QtQuick
import Fragstack

// The names are listed in app/window/icon_provider.cpp.
Image {
    property string name
    property color color: Theme.ink
    property real size: 16

    visible: name !== ""
    source: name === "" ? "" : "image://icon/" + name + "/" + color.toString().slice(-6)
    sourceSize.width: Theme.px(size)
    sourceSize.height: Theme.px(size)
}
