pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The list of draws with everything that edits it, and the selected one's colour and depth.
Panel {
    id: root

    required property Session session
    property int mostRows: 5
    readonly property int selected: session.selected

    title: qsTr("Fragments")
    tools: Words {
        Layout.maximumWidth: root.width * 0.55
        text: qsTr("drawn top to bottom")
        size: Theme.small
        color: Theme.muted
    }

    FragmentList {
        id: list

        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.leftMargin: -Theme.px(4)
        Layout.rightMargin: -Theme.px(4)
        Layout.preferredHeight: Math.min(count, root.mostRows + 0.5) * cardHeight
        visible: count > 0
        session: root.session
        onRenameWanted: renamer.open()
        Keys.onDeletePressed: fragments.remove(root.selected)
        Keys.onPressed: event => {
            if (event.key === Qt.Key_F2 || event.key === Qt.Key_Return)
                renamer.open()
            else if (event.key === Qt.Key_D && event.modifiers === Qt.ControlModifier)
                fragments.duplicate(root.selected)
            else if (event.key === Keyboard.remove)
                fragments.remove(root.selected)
            else
                return
            event.accepted = true
        }
    }
    Callout {
        Layout.fillWidth: true
        visible: list.count === 0
        text: qsTr("Add a fragment: a card that covers the pixel you follow.")
    }

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.px(5)

        PushButton {
            objectName: "add"
            Layout.fillWidth: true
            //: Adds a fragment.
            text: qsTr("Add")
            iconName: "plus"
            small: true
            primary: list.count === 0
            onClicked: list.fragments.add()
        }
        MenuButton {
            objectName: "sort"
            Layout.fillWidth: true
            text: qsTr("Sort")
            small: true
            enabled: list.count > 1
            menu: DropMenu {
                Repeat {
                    model: list.fragments.sortOptions

                    MenuEntry {
                        required property int index
                        required property string modelData

                        objectName: "sort." + index
                        text: modelData
                        onTriggered: list.fragments.sort(index)
                    }
                }
            }
        }
        PushButton {
            objectName: "shuffle"
            Layout.fillWidth: true
            text: qsTr("Shuffle")
            small: true
            enabled: list.count > 1
            onClicked: list.fragments.shuffle()
        }
        MenuButton {
            objectName: "fragmentMenu"
            text: qsTr("More for this fragment")
            iconName: "more"
            iconOnly: true
            small: true
            menu: DropMenu {
                MenuEntry {
                    objectName: "rename"
                    text: qsTr("Rename…")
                    keys: "F2"
                    enabled: root.selected >= 0
                    onTriggered: renamer.open()
                }
                MenuEntry {
                    objectName: "duplicate"
                    text: qsTr("Duplicate")
                    keys: "Ctrl+D"
                    enabled: root.selected >= 0
                    onTriggered: list.fragments.duplicate(root.selected)
                }
                MenuEntry {
                    objectName: "delete"
                    text: qsTr("Delete")
                    keys: "Del"
                    enabled: root.selected >= 0
                    onTriggered: list.fragments.remove(root.selected)
                }
                MenuRule {}
                MenuEntry {
                    objectName: "addTriangle"
                    text: qsTr("Add a triangle")
                    onTriggered: list.fragments.addTriangle()
                }
            }

            OnDemand {
                id: renamer

                sourceComponent: NameSheet {
                    // Playback goes on selecting other draws meanwhile.
                    property int draw

                    title: qsTr("The fragment's name")
                    initial: list.fragments.nameOf(root.selected)
                    onAboutToShow: draw = root.selected
                    onNamed: name => {
                        list.fragments.rename(draw, name)
                        close()
                    }
                }
            }
        }
    }

    Rectangle {
        Layout.fillWidth: true
        Layout.topMargin: Theme.px(2)
        Layout.bottomMargin: Theme.px(2)
        visible: root.selected >= 0
        implicitHeight: 1
        color: Theme.line
    }
    SettingsForm {
        Layout.fillHeight: false
        visible: root.selected >= 0
        session: root.session
        keys: ["@fragment"]
        labelWidth: Theme.px(58)
        spacing: Theme.px(3)
    }
}
