pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// The fields of a typed answer. The player keeps what is typed, so leaving the step loses nothing.
Column {
    id: root

    required property LessonPlayer player
    readonly property bool waiting: player.verdict === Look.Waiting
    property int refused: -1

    function submit(): void {
        // An input method may still hold the last digits.
        InputMethod.commit()
        root.refused = -1
        root.refused = root.player.submit()
    }

    spacing: Theme.px(6)

    Row {
        id: row

        spacing: Theme.px(6)

        Repeat {
            model: root.player.fields.length

            Column {
                id: field

                required property int index

                width: Math.min(Theme.px(130), (root.width - check.width) / Math.max(root.player.fields.length, 1) - row.spacing)
                spacing: Theme.px(2)

                Words {
                    width: field.width
                    text: entry.label
                    size: Theme.small
                    color: Theme.muted
                }
                Entry {
                    id: entry

                    function restore(): void {
                        entry.text = root.player.typed(field.index)
                        if (field.index === 0 && root.waiting)
                            entry.forceActiveFocus()
                    }

                    objectName: "answerField." + field.index
                    width: field.width
                    height: Theme.px(36)
                    label: root.player.fields[field.index] ?? ""
                    size: 16
                    code: true
                    readOnly: !root.waiting
                    invalid: root.refused === field.index
                    onInvalidChanged: if (invalid) forceActiveFocus()
                    onTextEdited: {
                        root.refused = -1
                        root.player.type(field.index, text)
                    }
                    onAccepted: root.submit()
                    Component.onCompleted: restore()

                    Connections {
                        function onStepOpened(): void {
                            root.refused = -1
                            entry.restore()
                        }

                        target: root.player
                    }
                }
            }
        }
        PushButton {
            id: check

            objectName: "checkAnswer"
            anchors.bottom: parent.bottom
            height: Theme.px(36)
            visible: root.waiting
            //: A verb: judge my answer.
            text: qsTr("Check")
            primary: true
            onClicked: root.submit()
        }
    }
    Callout {
        objectName: "answerRefused"
        width: root.width
        visible: root.refused >= 0
        kind: Callout.Warning
        text: qsTr("Type a number in each field, such as 0.25, 1/4 or 25%.")
    }
}
