import QtQuick
import QtQuick.Layouts
import Fragstack

Sheet {
    id: root

    readonly property ComputerCheckModel check: ComputerCheckModel {}
    readonly property bool running: check.phase === ComputerCheckModel.Running

    title: qsTr("Check this computer")
    wantedWidth: 640

    Callout {
        objectName: "checkSummary"
        Layout.fillWidth: true
        kind: root.running ? Callout.Advice : root.check.phase === ComputerCheckModel.Agrees ? Callout.Success
                                                                                             : Callout.Warning
        size: Theme.body
        text: root.check.summary
    }
    ProgressLine {
        Layout.fillWidth: true
        visible: root.running
        progress: root.check.progress
    }
    Paragraph {
        objectName: "checkDetails"
        Layout.fillWidth: true
        visible: !root.running
        content: root.check.details
        size: Theme.small
    }

    buttons: [
        PushButton {
            objectName: "copyReport"
            visible: !root.running
            iconName: "copy"
            text: qsTr("Copy the report")
            onClicked: App.copyText(root.check.report)
        },
        PushButton {
            objectName: "closeCheck"
            text: root.running ? qsTr("Cancel") : qsTr("Close")
            primary: !root.running
            focus: true
            onClicked: root.close()
        }
    ]
}
