pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// What the app has to tell or ask: passing notices, failures, and the questions that guard work.
Item {
    id: root

    property string heading
    property string details
    property bool mendable: false
    property string recoveredTitle
    property var waiting: []

    function showFailure(heading: string, details: string, mendable: bool): void {
        root.heading = heading
        root.details = details
        root.mendable = mendable
        ask(failure)
    }

    // No dialog interrupts a lecture: it waits until that is over.
    function ask(dialog: OnDemand): void {
        if (!App.presenting)
            dialog.open()
        else if (!root.waiting.includes(dialog))
            root.waiting.push(dialog)
    }

    Connections {
        function onNoticed(message: string): void {
            notice.content = message
            fading.restart()
        }

        function onFailed(heading: string, details: string): void {
            root.showFailure(heading, details, false)
        }

        function onPresentingChanged(): void {
            root.waiting.splice(0).forEach(dialog => root.ask(dialog))
        }

        target: App
    }
    Connections {
        function onFailed(heading: string, details: string, mendable: bool): void {
            root.showFailure(heading, details, mendable)
        }

        function onAskAboutUnsavedWork(): void {
            root.ask(unsaved)
        }

        function onAskAboutRecovery(title: string): void {
            root.recoveredTitle = title
            root.ask(recovery)
        }

        target: App.files
    }

    Timer {
        id: fading
        interval: 2500 + 50 * notice.content.length
    }
    Rectangle {
        anchors.horizontalCenter: parent.horizontalCenter
        anchors.bottom: parent.bottom
        anchors.bottomMargin: Theme.px(76)
        width: notice.width + 2 * Theme.padding
        height: notice.height + 2 * Theme.gap
        visible: fading.running
        radius: Theme.radius
        color: Theme.ink

        Paragraph {
            id: notice

            objectName: "notice"
            anchors.centerIn: parent
            width: Math.min(implicitWidth, root.width * 0.7)
            color: Theme.panel
            Accessible.role: Accessible.AlertMessage
        }
    }

    OnDemand {
        id: failure

        sourceComponent: Sheet {
            id: failureSheet

            title: root.heading
            wantedWidth: 580

            Callout {
                objectName: "failure"
                Layout.fillWidth: true
                kind: Callout.Error
                size: Theme.body
                text: root.details
            }
            buttons: [
                PushButton {
                    objectName: "openToMend"
                    visible: root.mendable
                    text: qsTr("Open it to mend it")
                    onClicked: {
                        failureSheet.close()
                        App.files.openToMend()
                    }
                },
                PushButton {
                    objectName: "dismiss"
                    text: qsTr("Close")
                    primary: true
                    focus: true
                    onClicked: failureSheet.close()
                }
            ]
        }
    }

    OnDemand {
        id: unsaved

        sourceComponent: Sheet {
            id: unsavedSheet

            property bool answered: false

            function answer(action: var): void {
                unsavedSheet.answered = true
                unsavedSheet.close()
                action()
            }

            title: qsTr("Save your changes first?")
            onAboutToHide: if (!answered) App.files.cancel()

            Paragraph {
                Layout.fillWidth: true
                content: qsTr("The scene in the workbench has changes that are not saved.")
            }
            buttons: [
                PushButton {
                    objectName: "unsaved.discard"
                    text: qsTr("Discard the changes")
                    onClicked: unsavedSheet.answer(() => App.files.discardAndGoOn())
                },
                PushButton {
                    objectName: "unsaved.cancel"
                    text: qsTr("Cancel")
                    onClicked: unsavedSheet.close()
                },
                PushButton {
                    objectName: "unsaved.save"
                    text: qsTr("Save")
                    primary: true
                    focus: true
                    onClicked: unsavedSheet.answer(() => App.files.save())
                }
            ]
        }
    }

    OnDemand {
        id: recovery

        sourceComponent: Sheet {
            id: recoverySheet

            function answer(restore: bool): void {
                App.files.answerRecovery(restore)
                recoverySheet.close()
            }

            title: qsTr("Restore your unsaved work?")

            Paragraph {
                Layout.fillWidth: true
                content: root.recoveredTitle === "" ? qsTr("Fragstack was closed before a scene was saved.")
                                                    : qsTr("Fragstack was closed before the scene “%1” was saved.").arg(root.recoveredTitle)
            }
            buttons: [
                PushButton {
                    objectName: "recovery.discard"
                    text: qsTr("Discard the changes")
                    onClicked: recoverySheet.answer(false)
                },
                PushButton {
                    objectName: "recovery.restore"
                    text: qsTr("Restore")
                    primary: true
                    focus: true
                    onClicked: recoverySheet.answer(true)
                }
            ]
        }
    }
}
