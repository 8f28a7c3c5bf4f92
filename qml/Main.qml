pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Templates as T
import Fragstack

T.ApplicationWindow {
    id: root

    property bool mayClose: false
    property int visibilityBefore: Window.Windowed
    // Everything grows with a large window and with the user's text size, as far as there is room.
    readonly property real naturalScale: Math.max(1, Math.min(width / 1500, height / 880))
    readonly property real roomyScale: Math.min(width / 900, height / 660)
    readonly property real wantedScale: App.presenting ? Math.min(width / 860, height / 510)
                                                       : Math.min(naturalScale * App.preferences.textPercent / 100, roomyScale)

    function followPresenting(): void {
        if (App.presenting) {
            if (root.visible)
                root.visibilityBefore = root.visibility === Window.Maximized ? Window.Maximized : Window.Windowed
            root.visibility = Window.FullScreen
        } else {
            root.visibility = root.visibilityBefore
        }
    }

    minimumWidth: 320
    minimumHeight: 320
    title: (App.files.modified ? "• " : "") + windowCommands.sceneName + " — Fragstack"
    color: Theme.page
    font: Theme.font(Theme.body, Font.Normal, false)
    Component.onCompleted: followPresenting()
    onClosing: close => {
        close.accepted = mayClose
        if (!mayClose)
            quitting.restart()
    }

    Binding {
        target: Theme
        property: "scale"
        value: Math.floor(root.wantedScale * 20 + 0.01) / 20
    }
    Connections {
        function onPresentingChanged(): void {
            root.followPresenting()
        }

        target: App
    }
    Connections {
        function onMayQuit(): void {
            root.mayClose = true
            root.close()
        }

        target: App.files
    }

    Later {
        id: quitting
        onTriggered: {
            windowCommands.commitTyping()
            App.presenting = false
            App.files.requestQuit()
        }
    }
    Commands { id: windowCommands }

    // Anchors, and no layout: a page's size must not depend on what the page holds.
    FocusScope {
        anchors.fill: parent
        visible: !App.presenting
        enabled: visible
        focus: visible

        TopBar {
            id: topBar

            anchors { left: parent.left; right: parent.right; top: parent.top }
            commands: windowCommands
        }
        Welcome {
            id: welcome

            anchors { left: parent.left; right: parent.right; top: topBar.bottom }
            height: visible ? implicitHeight : 0
        }
        Item {
            anchors { left: parent.left; right: parent.right; top: welcome.bottom; bottom: parent.bottom }

            PageSlot {
                page: App.Lessons
                sourceComponent: LessonsPage {}
            }
            PageSlot {
                page: App.Workbench
                sourceComponent: WorkbenchPage {}
            }
            PageSlot {
                page: App.Practice
                sourceComponent: PracticePage {}
            }
            PageSlot {
                page: App.Gallery
                sourceComponent: GalleryPage {}
            }
        }
    }
    Holder {
        anchors.fill: parent
        active: App.presenting
        sourceComponent: PresenterPage {}
    }

    Messages { anchors.fill: parent }

    DropArea {
        anchors.fill: parent
        enabled: !App.presenting
        onEntered: drag => drag.accepted = drag.hasUrls
        onDropped: drop => {
            windowCommands.commitTyping()
            App.openUrl(drop.urls[0])
        }

        Rectangle {
            anchors.fill: parent
            visible: (parent as DropArea).containsDrag
            color: "transparent"
            border.width: Theme.px(4)
            border.color: Theme.accent
        }
    }
}
