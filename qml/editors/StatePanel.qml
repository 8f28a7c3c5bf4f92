pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The selected draw's pipeline state, and who shares it.
Panel {
    id: root

    required property Session session
    property int tab: 2
    readonly property list<string> groups: ["@depth", "@stencil", "@blend", "@more", "@code"]
    readonly property bool hasDraw: session.selected >= 0
    readonly property bool showsCode: groups[tab] === "@code"

    title: sharing.title
    titleIsUsersText: true
    spacing: Theme.px(2)
    Component.onCompleted: tab = Array.from(groups).indexOf(sharing.tellingGroup())
    tools: MenuButton {
        objectName: "stateMenu"
        Layout.maximumWidth: root.width * 0.58
        Layout.rightMargin: -Theme.px(8)
        visible: root.hasDraw
        text: sharing.sharing
        usersText: true
        flat: true
        small: true
        menu: StateMenu {
            named: sharing
            onRenameWanted: renamer.open()
        }

        OnDemand {
            id: renamer

            sourceComponent: NameSheet {
                title: qsTr("The state's name")
                initial: sharing.name
                onNamed: name => {
                    refusal = sharing.rename(name)
                    if (refusal === "")
                        close()
                }
            }
        }
    }

    Connections {
        function onLoaded(): void {
            root.tab = Array.from(root.groups).indexOf(sharing.tellingGroup())
        }

        target: root.session
    }
    StateModel {
        id: sharing
        session: root.session
    }

    Paragraph {
        Layout.fillWidth: true
        Layout.fillHeight: true
        visible: !root.hasDraw
        content: qsTr("Each fragment is drawn with a state: its depth test, stencil test and blending. You set them here.")
        color: Theme.muted
    }

    RowLayout {
        Layout.fillHeight: false
        Layout.leftMargin: -Theme.px(5)
        Layout.rightMargin: -Theme.px(5)
        visible: root.hasDraw
        spacing: 0

        Repeat {
            model: root.groups.length

            Tab {
                required property int index
                readonly property string group: root.groups[index]

                objectName: "tab." + group.slice(1)
                Layout.fillWidth: true
                horizontalPadding: Theme.px(4)
                //: The tabs of a state. "Code" is program code.
                text: [qsTr("Depth"), qsTr("Stencil"), qsTr("Blend"), qsTr("More"), qsTr("Code")][index]
                chosen: root.tab === index
                alert: Array.from(sharing.invalidGroups).includes(group) ? Look.Failed : Array.from(sharing.doubtfulGroups).includes(group) ? Look.Waiting : Look.None
                onClicked: {
                    root.tab = index
                    scroller.contentY = 0
                }
            }
        }
    }
    Rectangle {
        Layout.fillWidth: true
        Layout.topMargin: -Theme.px(2)
        visible: root.hasDraw
        implicitHeight: 1
        color: Theme.line
    }

    Scroller {
        id: scroller

        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.leftMargin: -root.padding
        Layout.rightMargin: -root.padding
        visible: root.hasDraw && !root.showsCode

        SettingsForm {
            session: root.session
            keys: [root.groups[root.tab]]
        }
        PushButton {
            objectName: "contactSheet"
            Layout.fillWidth: true
            Layout.topMargin: Theme.px(4)
            visible: root.groups[root.tab] === "@blend"
            text: qsTr("Try every pair of factors…")
            iconName: "grid"
            small: true
            onClicked: contacts.open()

            OnDemand {
                id: contacts
                sourceComponent: FactorSheet { session: root.session }
            }
        }
    }
    Holder {
        Layout.fillWidth: true
        Layout.fillHeight: true
        active: root.hasDraw && root.showsCode
        visible: active
        sourceComponent: CodeTab { session: root.session }
    }
}
