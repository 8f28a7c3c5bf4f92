pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The task, the form to answer it in, and then the feedback.
Panel {
    id: root

    required property PracticeModel practice
    readonly property AnswerModel answer: practice.answer
    property bool reminding: false

    function focusPart(part: int): void {
        (form.item as AnswerForm)?.focusPart(part)
    }

    function takeFocus(): void {
        if (!root.visible)
            return
        if (root.answer.committed)
            advance.forceActiveFocus()
        else
            root.focusPart(0)
    }

    component Sample: RowLayout {
        id: sample

        required property color shown
        required property string caption

        visible: shown.a > 0
        spacing: Theme.px(7)

        Swatch {
            color: sample.shown
            size: 38
        }
        Words {
            text: sample.caption
            size: Theme.small
            color: Theme.muted
        }
    }

    objectName: "answerPanel"
    padding: 0
    Component.onCompleted: focusLater.restart()

    Later {
        id: focusLater
        onTriggered: root.takeFocus()
    }

    Connections {
        function onAsked(): void {
            root.reminding = false
            focusLater.restart()
        }

        target: root.practice
    }
    Connections {
        function onWantsFocus(part: int): void {
            root.focusPart(part)
        }
        function onGraded(): void {
            root.takeFocus()
        }

        target: root.answer
    }

    Scroller {
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.maximumHeight: implicitHeight
        Layout.topMargin: Theme.px(12)
        inset: Theme.px(18)
        spacing: Theme.px(12)

        Repeat {
            model: root.practice.prompt.task

            ColumnLayout {
                id: task

                required property string text
                required property int columns
                required property var cells

                Paragraph {
                    objectName: "task"
                    Layout.fillWidth: true
                    content: task.text
                    size: 19
                    lineHeight: 1
                    weight: Font.DemiBold
                }
                PromptTable {
                    columns: task.columns
                    cells: task.cells
                    room: root.width - Theme.px(36)
                    largest: 1.35
                }
            }
        }
        Holder {
            id: form

            Layout.fillWidth: true
            sourceComponent: [fields, fates, order, lists][root.answer.form]
        }
        Row {
            visible: root.answer.givenColor.a > 0 || root.answer.rightColor.a > 0
            spacing: Theme.px(18)

            Sample {
                objectName: "givenColor"
                shown: root.answer.givenColor
                caption: qsTr("Your colour")
            }
            Sample {
                objectName: "rightColor"
                shown: root.answer.rightColor
                caption: root.answer.asksColor ? qsTr("The right colour") : qsTr("The goal")
            }
        }
        Callout {
            objectName: "complaint"
            Layout.fillWidth: true
            visible: root.answer.complaint !== ""
            kind: Callout.Warning
            text: root.answer.complaint
        }
        PushButton {
            objectName: "remind"
            visible: !root.answer.committed && !root.reminding
            text: qsTr("Remind me how it works")
            iconName: "info"
            flat: true
            small: true
            onClicked: {
                root.reminding = true
                root.takeFocus()
            }
        }
        Callout {
            objectName: "reminder"
            Layout.fillWidth: true
            visible: !root.answer.committed && root.reminding
            text: root.practice.reminder
        }
        AnswerFeedback {
            Layout.fillWidth: true
            visible: root.answer.committed
            practice: root.practice
        }
    }

    RowLayout {
        Layout.fillHeight: false
        Layout.margins: Theme.px(14)
        Layout.topMargin: Theme.px(4)
        Layout.bottomMargin: Theme.px(8)
        layoutDirection: Qt.RightToLeft
        spacing: Theme.px(6)

        PushButton {
            id: advance

            objectName: "advance"
            Layout.minimumWidth: Theme.px(96)
            //: Verbs on a button: go to the next question, and have the answer checked.
            text: root.answer.committed ? qsTr("Next question") : qsTr("Check")
            trailingIcon: root.answer.committed ? "forward" : ""
            primary: true
            hint: Keyboard.label("Ctrl+Enter")
            onClicked: root.answer.committed ? root.practice.next() : root.answer.check()
        }
        Item { Layout.fillWidth: true }
        PushButton {
            objectName: "giveUp"
            visible: !root.answer.committed
            text: qsTr("Show the answer")
            onClicked: root.answer.giveUp()
        }
        PushButton {
            objectName: "skip"
            visible: !root.answer.committed
            //: A verb: leave this question out.
            text: qsTr("Skip")
            onClicked: root.practice.next()
        }
        PushButton {
            objectName: "another"
            visible: root.answer.committed
            text: qsTr("Another like this")
            onClicked: root.practice.another()
        }
    }

    Item { Layout.fillHeight: true }

    Component {
        id: fields
        AnswerFields { answer: root.answer }
    }
    Component {
        id: fates
        AnswerFates { answer: root.answer }
    }
    Component {
        id: order
        AnswerOrder { answer: root.answer }
    }
    Component {
        id: lists
        AnswerLists { answer: root.answer }
    }
}
