pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

Rectangle {
    id: root

    required property Commands commands
    readonly property bool atWorkbench: App.page === App.Workbench
    readonly property bool narrow: Window.width < Theme.px(1200)

    implicitHeight: Theme.px(48)
    color: Theme.panel

    Rectangle {
        anchors.bottom: parent.bottom
        width: parent.width
        height: 1
        color: Theme.line
    }

    LayoutRoom {
        anchors.fill: parent
        anchors.leftMargin: Theme.padding
        anchors.rightMargin: Theme.gap

        RowLayout {
            spacing: Theme.px(6)

            Image {
                source: "image://icon/logo"
                sourceSize.width: Theme.px(26)
                sourceSize.height: Theme.px(26)
            }
            Words {
                Layout.rightMargin: Theme.gap
                visible: root.Window.width > Theme.px(980)
                text: "Fragstack"
                size: Theme.lead
                weight: Font.Bold
            }
            Repeat {
                model: 4

                Tab {
                    required property int index

                    objectName: "page." + ["lessons", "workbench", "practice", "gallery"][index]
                    Layout.fillHeight: true
                    horizontalPadding: Theme.px(8)
                    size: 15
                    //: The app's pages. "Practice" is where a student answers questions.
                    text: [qsTr("Lessons"), qsTr("Workbench"), qsTr("Practice"), qsTr("Gallery")][index]
                    chosen: App.page === index
                    onClicked: App.page = index
                }
            }
            Words {
                objectName: "sceneTitleLabel"
                Layout.fillWidth: true
                horizontalAlignment: Text.AlignHCenter
                text: root.atWorkbench ? root.commands.sceneName + (App.files.modified ? " •" : "") : ""
                color: Theme.muted
                usersText: true
            }
            ToolIcon {
                objectName: "undo"
                visible: root.atWorkbench
                enabled: App.workbench.canUndo
                text: qsTr("Undo")
                iconName: "undo"
                onClicked: App.workbench.undo()
            }
            ToolIcon {
                objectName: "redo"
                visible: root.atWorkbench
                enabled: App.workbench.canRedo
                text: qsTr("Redo")
                iconName: "redo"
                onClicked: App.workbench.redo()
            }
            MenuButton {
                objectName: "sceneSettings"
                visible: root.atWorkbench
                text: qsTr("Scene")
                iconName: "sliders"
                trailingIcon: ""
                hint: qsTr("Size, samples, formats and clear values")
                menu: ScenePopup { session: App.workbench }
            }
            PushButton {
                objectName: "present"
                //: A verb: start presenter mode.
                text: qsTr("Present")
                iconName: "screen"
                iconOnly: root.narrow
                onClicked: root.commands.togglePresenting()
            }
            MenuButton {
                objectName: "language"
                text: App.preferences.nameOfLanguage(App.preferences.language)
                iconName: "globe"
                iconOnly: root.narrow
                Accessible.name: qsTr("Language")
                menu: DropMenu {
                    implicitWidth: Theme.px(170)

                    Repeat {
                        model: App.preferences.languages

                        MenuEntry {
                            required property string modelData

                            objectName: "language." + modelData
                            text: App.preferences.nameOfLanguage(modelData)
                            language: modelData
                            ticked: modelData === App.preferences.language
                            onTriggered: App.preferences.language = modelData
                        }
                    }
                }
            }
            MenuButton {
                objectName: "mainMenu"
                text: qsTr("Menu")
                iconName: "menu"
                iconOnly: true
                menu: MainMenu { commands: root.commands }
            }
        }
    }
}
