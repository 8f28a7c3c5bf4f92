pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// The pointer's tools and the zoom.
Row {
    id: root

    required property Session session
    required property FrameTools tools
    property bool edits: true

    component ModeIcon: ToolIcon {
        required property FrameTools tools
        required property int mode

        chosen: tools.mode === mode
        onClicked: tools.mode = mode
    }

    spacing: Theme.px(1)

    ModeIcon {
        objectName: "tool.point"
        visible: root.edits
        tools: root.tools
        mode: FrameTools.Point
        iconName: "pointer"
        text: root.session.hasMeshes ? qsTr("Click a pixel to follow it, or drag to orbit")
                                     : qsTr("Click a pixel to follow it, or drag a fragment")
    }
    ModeIcon {
        objectName: "tool.rectangle"
        visible: root.edits
        tools: root.tools
        mode: FrameTools.AddRectangle
        iconName: "rectangle"
        text: qsTr("Draw a rectangle")
    }
    ModeIcon {
        objectName: "tool.triangle"
        visible: root.edits
        tools: root.tools
        mode: FrameTools.AddTriangle
        iconName: "triangle"
        text: qsTr("Draw a triangle")
    }
    ModeIcon {
        objectName: "tool.paint"
        visible: root.edits
        enabled: root.session.hasStencil
        tools: root.tools
        mode: FrameTools.Paint
        iconName: "brush"
        text: qsTr("Paint the starting stencil buffer")
    }
    ToolIcon {
        objectName: "zoomOut"
        iconName: "zoomOut"
        text: qsTr("Zoom out")
        onClicked: root.tools.zoomAtPixel(0.5)
    }
    ToolIcon {
        objectName: "zoomIn"
        iconName: "zoomIn"
        text: qsTr("Zoom in on the followed pixel")
        onClicked: root.tools.zoomAtPixel(2)
    }
}
