import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// Worksheets and Moodle questions.
Sheet {
    id: root

    readonly property bool running: run.phase === ExportRun.Running
    readonly property bool asking: run.phase === ExportRun.Asking

    title: qsTr("Worksheets and Moodle questions")
    wantedWidth: 860
    closePolicy: running ? T.Popup.NoAutoClose : T.Popup.CloseOnEscape

    ExportForm {
        id: choices

        session: App.workbench
        onEdited: run.dismiss()
    }
    ExportRun { id: run }

    RowLayout {
        spacing: Theme.px(20)

        ExportChoices {
            Layout.fillWidth: true
            Layout.preferredWidth: Theme.px(460)
            Layout.alignment: Qt.AlignTop
            enabled: !root.running
            form: choices
        }
        ColumnLayout {
            Layout.fillWidth: true
            Layout.preferredWidth: Theme.px(340)
            spacing: Theme.px(8)

            ExportPreview {
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.minimumHeight: Theme.px(120)
                enabled: !root.running
                form: choices
            }
            Callout {
                objectName: "sceneProblem"
                Layout.fillWidth: true
                visible: choices.sceneProblem !== ""
                kind: Callout.Warning
                text: choices.sceneProblem
            }
            Callout {
                objectName: "exportMessage"
                Layout.fillWidth: true
                visible: run.message !== ""
                kind: run.phase === ExportRun.Saved ? Callout.Success : run.phase === ExportRun.Failed ? Callout.Error
                    : root.asking ? Callout.Warning : Callout.Advice
                text: run.message
            }
            Words {
                Layout.fillWidth: true
                visible: root.running
                text: qsTr("Writing the questions: %1%").arg(Math.floor(run.progress * 100))
                size: Theme.small
            }
            ProgressLine {
                objectName: "exportProgress"
                Layout.fillWidth: true
                visible: root.running
                progress: run.progress
            }
        }
    }

    buttons: [
        PushButton {
            objectName: "exportFolder"
            visible: run.phase === ExportRun.Saved
            text: qsTr("Open the folder")
            onClicked: Qt.openUrlExternally(run.folder)
        },
        PushButton {
            objectName: "exportClose"
            text: root.running || root.asking ? qsTr("Cancel") : qsTr("Close")
            onClicked: root.running || root.asking ? run.cancel() : root.close()

            Shortcut {
                sequence: "Esc"
                enabled: root.running
                onActivated: run.cancel()
            }
        },
        PushButton {
            objectName: "exportSave"
            enabled: !root.running && choices.sceneProblem === ""
            text: root.asking ? qsTr("Replace") : qsTr("Save…")
            primary: true
            onClicked: root.asking ? run.proceed() : picker.open()

            FilePicker {
                id: picker

                title: qsTr("Save the questions")
                filters: [[qsTr("PDF documents (*.pdf)"), qsTr("Moodle XML files (*.xml)"), qsTr("GIFT files (*.txt)")][choices.format]]
                suffix: ["pdf", "xml", "txt"][choices.format]
                onPicked: file => run.start(choices, file)
            }
        }
    ]
}
