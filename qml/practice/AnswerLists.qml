pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// A list of options for each setting that the student may choose.
AnswerForm {
    id: root

    parts: rows

    Repeat {
        id: rows

        model: root.answer.parts

        FocusScope {
            id: part

            required property int index
            required property string label
            required property list<string> options
            required property int pick

            Layout.fillWidth: true
            implicitHeight: row.implicitHeight

            RowLayout {
                id: row

                width: parent.width
                spacing: Theme.px(8)

                Paragraph {
                    Layout.fillWidth: true
                    content: part.label
                    lineHeight: 1
                }
                Choice {
                    objectName: "answer." + part.index
                    Layout.preferredWidth: Theme.px(170)
                    Layout.preferredHeight: Theme.controlHeight
                    focus: true
                    enabled: !root.answer.committed
                    label: part.label
                    options: part.options
                    current: part.pick
                    placeholder: "?"
                    code: true
                    onChosen: option => root.answer.pick(part.index, option)
                }
            }
        }
    }
}
