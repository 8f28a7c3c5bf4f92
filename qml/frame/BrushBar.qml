import QtQuick
import QtQuick.Layouts
import Fragstack

// The value and the size of the stencil brush.
RowLayout {
    id: root

    required property FrameTools tools

    spacing: Theme.px(6)

    Words {
        //: The stencil value that the brush paints.
        text: qsTr("Paint")
        size: Theme.small
        color: Theme.muted
    }
    NumberEntry {
        objectName: "brushValue"
        implicitWidth: Theme.px(42)
        label: qsTr("The stencil value to paint")
        shown: root.tools.brushValue
        onTyped: text => root.tools.typeBrushValue(text)
    }
    Slide {
        objectName: "brushSize"
        Layout.fillWidth: true
        Layout.maximumWidth: Theme.px(160)
        label: qsTr("Brush size")
        from: 1
        to: root.tools.largestBrush
        stepSize: 2
        value: root.tools.brushSize
        onMoved: root.tools.brushSize = value
    }
    PushButton {
        objectName: "erasePaint"
        text: qsTr("Erase all")
        small: true
        onClicked: root.tools.erasePaint()
    }
}
