pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// Numbers to type: a colour's channels, one value, or a grid.
AnswerForm {
    id: root

    parts: fields

    GridLayout {
        columns: Math.max(root.answer.columns, 1)
        columnSpacing: Theme.px(6)
        rowSpacing: Theme.px(6)

        Repeat {
            id: fields

            model: root.answer.parts

            FocusScope {
                id: part

                required property int index
                required property string label
                required property string typed
                required property string detail
                required property int verdict

                Layout.fillWidth: true
                Layout.preferredWidth: 1
                Layout.maximumWidth: Theme.px(150)
                Layout.alignment: Qt.AlignTop
                implicitHeight: column.implicitHeight
                onActiveFocusChanged: if (activeFocus) field.selectAll()

                Column {
                    id: column

                    width: parent.width
                    spacing: Theme.px(2)

                    Verdict {
                        width: parent.width
                        text: part.label
                        verdict: part.verdict
                    }
                    Entry {
                        id: field

                        objectName: "answer." + part.index
                        width: parent.width
                        height: Theme.px(40)
                        focus: true
                        label: part.label
                        text: part.typed
                        size: text.length > 5 ? Theme.body : 19
                        code: true
                        leftPadding: Theme.px(4)
                        horizontalAlignment: TextInput.AlignHCenter
                        maximumLength: 24
                        readOnly: root.answer.committed
                        activeFocusOnTab: !readOnly || activeFocus
                        invalid: part.verdict === Look.Failed
                        onTextEdited: root.answer.type(part.index, text)
                        onAccepted: {
                            root.answer.check()
                            if (activeFocus)
                                selectAll()
                        }
                        Keys.onUpPressed: root.focusPart(part.index - root.answer.columns)
                        Keys.onDownPressed: root.focusPart(part.index + root.answer.columns)
                    }
                    Words {
                        objectName: "correction." + part.index
                        width: parent.width
                        visible: part.detail !== ""
                        text: part.detail
                        size: 16
                        code: true
                        weight: Font.Bold
                        color: Theme.good
                        horizontalAlignment: Text.AlignHCenter
                    }
                }
            }
        }
    }

    Segments {
        objectName: "answerScale"
        visible: root.answer.asksColor && !root.answer.committed
        options: ["0–1", "0–255"]
        current: root.answer.inBytes ? 1 : 0
        onChosen: index => root.answer.inBytes = index === 1
    }
    Paragraph {
        objectName: "answerFormat"
        Layout.fillWidth: true
        visible: !root.answer.committed
        content: root.answer.format
        size: Theme.small
        color: Theme.muted
    }
}
