pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The editors on the left, and beside them one of the layouts of the same panels.
StepKeys {
    id: root

    readonly property bool folded: Window.width < Theme.px(1240)

    session: App.workbench
    onPlayWanted: stepper.togglePlay()

    CompareModel {
        id: compared
        session: root.session
    }

    LayoutRoom {
        id: editors

        anchors { left: parent.left; top: parent.top; bottom: parent.bottom; margins: Theme.gap }
        width: Theme.px(root.folded ? 292 : 316)

        EditorColumn { session: root.session }
    }
    Item {
        anchors { left: editors.right; right: parent.right; top: parent.top; bottom: parent.bottom; margins: Theme.gap }

        Callout {
            id: advice

            objectName: "advice"
            anchors { left: parent.left; right: parent.right; top: parent.top }
            visible: text !== ""
            // It may say how the example ends.
            text: root.session.hidesResults ? "" : root.session.advice
            size: root.height < Theme.px(760) ? Theme.small : Theme.body
            color: Theme.panel
            border.color: Theme.line

            ToolIcon {
                Layout.alignment: Qt.AlignTop
                Layout.margins: -Theme.px(4)
                text: qsTr("Close")
                iconName: "cross"
                onClicked: root.session.advice = ""
            }
        }
        Holder {
            anchors { fill: parent; topMargin: advice.visible ? advice.height + Theme.gap : 0; bottomMargin: stepper.height + Theme.gap }
            sourceComponent: App.largeFrame ? frameLayout : root.folded ? foldedLayout : pixelLayout
        }
        Stepper {
            id: stepper

            anchors { left: parent.left; right: parent.right; bottom: parent.bottom }
            session: root.session
            extras: Toggle {
                objectName: "hideResults"
                visible: !root.folded || on
                text: qsTr("Hide results")
                switchFirst: true
                on: root.session.hidesResults
                onClicked: root.session.hidesResults = !on
            }
        }
    }

    Component {
        id: pixelLayout
        PixelLayout { session: root.session }
    }
    Component {
        id: foldedLayout
        FoldedLayout { session: root.session }
    }
    Component {
        id: frameLayout
        FrameLayout {
            session: root.session
            comparison: compared
        }
    }
}
