pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// The picture, and under it what the marked pixel holds.
Rectangle {
    id: root

    required property Session session
    // With a heading, it is one of a narrow pair.
    property string heading
    readonly property bool narrow: heading !== ""
    property bool hasNumbers: true

    radius: Theme.radius
    color: Theme.panel
    border.color: Theme.line

    ViewChoice {
        id: viewChoice

        session: root.session
        several: true
    }
    FrameModel {
        id: frameModel

        session: root.session
        choice: viewChoice
    }
    FrameTools {
        id: pointerTools
        session: root.session
    }

    Words {
        id: title

        anchors { left: parent.left; right: badge.left; top: parent.top; leftMargin: Theme.gap; topMargin: Theme.px(3) }
        height: Theme.rowHeight
        text: root.heading || (frameModel.onGpu ? qsTr("Live on the GPU") : qsTr("Drawn by the CPU"))
        size: root.narrow ? Theme.lead : Theme.body
        weight: Font.DemiBold
    }
    AgreementBadge {
        id: badge

        anchors { right: parent.right; rightMargin: Theme.gap; verticalCenter: title.verticalCenter }
        width: root.narrow ? 0 : Math.min(implicitWidth, root.width / 2)
        visible: !root.narrow
        enabled: false
        frame: frameModel
    }
    FrameViews {
        anchors { left: parent.left; right: parent.right; top: title.bottom; bottom: legend.top; margins: Theme.gap }
        anchors.topMargin: Theme.px(2)
        anchors.bottomMargin: Theme.px(4)
        frame: frameModel
        choice: viewChoice
        tools: pointerTools
        leads: root.session.hasMeshes || root.session.viewCount > 2
    }
    FrameLegend {
        id: legend

        anchors { left: parent.left; right: parent.right; bottom: numbers.top; leftMargin: Theme.gap; rightMargin: Theme.gap }
        height: viewChoice.legend.count > 0 ? implicitHeight : 0
        choice: viewChoice
    }
    Holder {
        id: numbers

        anchors { left: parent.left; right: parent.right; bottom: parent.bottom; margins: Theme.gap; bottomMargin: Theme.px(6) }
        height: active ? Theme.px(54) : 0
        active: root.hasNumbers
        sourceComponent: PixelNumbers { session: root.session }
    }
}
