pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

DropMenu {
    id: root

    required property Commands commands

    implicitWidth: Theme.px(320)

    MenuEntry {
        objectName: "menu.new"
        text: qsTr("New scene")
        keys: "Ctrl+N"
        onTriggered: App.files.startNew()
    }
    MenuEntry {
        objectName: "menu.open"
        text: qsTr("Open…")
        keys: "Ctrl+O"
        onTriggered: root.commands.chooseFile()
    }
    MenuEntry {
        objectName: "menu.save"
        text: qsTr("Save")
        keys: "Ctrl+S"
        onTriggered: App.files.save()
    }
    MenuEntry {
        objectName: "menu.saveAs"
        text: qsTr("Save as…")
        keys: "Ctrl+Shift+S"
        onTriggered: root.commands.chooseSavePath()
    }
    MenuRule { visible: App.preferences.recentFiles.length > 0 }
    Repeat {
        model: App.preferences.recentFiles

        MenuEntry {
            required property int index
            required property string modelData

            objectName: "recent." + index
            text: modelData.split("/").slice(-2).join("/")
            usersText: true
            onTriggered: root.commands.openLater(modelData)
        }
    }
    MenuRule {}
    MenuEntry {
        objectName: "menu.lecture"
        text: qsTr("Present the lecture")
        keys: "Ctrl+L"
        onTriggered: root.commands.giveLecture()
    }
    MenuEntry {
        objectName: "menu.export"
        text: qsTr("Worksheets and Moodle questions…")
        keys: "Ctrl+E"
        onTriggered: root.commands.showExport()
    }
    MenuEntry {
        objectName: "menu.hideResults"
        text: qsTr("Hide results")
        keys: Keyboard.hideResults
        ticked: App.workbench.hidesResults
        onTriggered: App.workbench.hidesResults = !ticked
    }
    MenuRule {}
    MenuEntry {
        objectName: "menu.preferences"
        text: qsTr("Theme, text size and names…")
        keys: "Ctrl+,"
        onTriggered: root.commands.showPreferences()
    }
    MenuEntry {
        objectName: "menu.shortcuts"
        text: qsTr("Keyboard shortcuts")
        keys: "F1"
        onTriggered: root.commands.showShortcuts()
    }
    MenuEntry {
        objectName: "menu.checkComputer"
        text: qsTr("Check this computer…")
        onTriggered: root.commands.checkComputer()
    }
    MenuEntry {
        text: qsTr("Quit")
        keys: "Ctrl+Q"
        onTriggered: App.files.requestQuit()
    }
}
