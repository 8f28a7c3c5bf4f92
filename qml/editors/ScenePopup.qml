pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// The scene's title, size, samples and buffers. It is not modal, so that each change shows at once.
Flyout {
    id: root

    required property Session session

    parent: T.Overlay.overlay
    x: Theme.gap
    y: Theme.px(58)
    width: Theme.px(316)
    height: Math.min(panel.implicitHeight, (parent?.height ?? 0) - y - Theme.gap)

    Panel {
        id: panel

        anchors.fill: parent
        title: qsTr("Scene and buffers")
        border.color: Theme.edge
        tools: ToolIcon {
            objectName: "closeScene"
            text: qsTr("Close")
            iconName: "cross"
            onClicked: root.close()
        }

        Scroller {
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.leftMargin: -panel.padding
            Layout.rightMargin: -panel.padding

            Entry {
                objectName: "sceneTitle"
                Layout.fillWidth: true
                label: qsTr("Title")
                placeholderText: label
                text: root.session.title
                onEditingFinished: if (text !== root.session.title) root.session.retitle(text)
            }
            SlotChoice {
                Layout.fillWidth: true
                session: root.session
            }
            SettingsForm {
                session: root.session
                keys: ["@scene"]
            }
        }
    }
}
