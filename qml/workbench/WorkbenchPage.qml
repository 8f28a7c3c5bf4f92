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

    RowLayout {
        anchors.fill: parent
        anchors.margins: Theme.gap
        spacing: Theme.gap

        Holder {
            Layout.preferredWidth: Theme.px(root.folded ? 292 : 316)
            Layout.fillHeight: true
            active: !App.presenting
            visible: active
            sourceComponent: EditorColumn { session: root.session }
        }

        ColumnLayout {
            spacing: Theme.gap

            Callout {
                objectName: "advice"
                Layout.fillWidth: true
                visible: text !== "" && !App.presenting
                text: root.session.advice
                size: root.folded ? Theme.small : Theme.body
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
                Layout.fillWidth: true
                Layout.fillHeight: true
                sourceComponent: App.largeFrame ? frameLayout : App.presenting ? presenterLayout : root.folded ? foldedLayout : pixelLayout
            }
            Stepper {
                id: stepper

                Layout.fillWidth: true
                session: root.session
                extras: [
                    Toggle {
                        objectName: "hideResults"
                        visible: App.presenting || !root.folded || on
                        text: qsTr("Hide results")
                        switchFirst: true
                        on: root.session.hidesResults
                        onClicked: root.session.hidesResults = !on
                    },
                    ToolIcon {
                        objectName: "presenterGallery"
                        visible: App.presenting
                        text: qsTr("Gallery")
                        iconName: "grid"
                        onClicked: App.page = App.Gallery
                    },
                    ToolIcon {
                        objectName: "stopPresenting"
                        visible: App.presenting
                        text: qsTr("Stop presenting")
                        iconName: "cross"
                        onClicked: App.presenting = false
                    }
                ]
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
        id: presenterLayout
        PresenterLayout { session: root.session }
    }
    Component {
        id: frameLayout
        FrameLayout {
            session: root.session
            comparison: compared
        }
    }
}
