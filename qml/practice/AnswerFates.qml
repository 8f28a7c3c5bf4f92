pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// What becomes of each fragment. Digits choose, and the arrow keys move between fragments.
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
            required property color swatch
            required property string detail
            required property int verdict

            Layout.fillWidth: true
            implicitHeight: grid.implicitHeight
            Accessible.role: Accessible.Grouping
            Accessible.name: label
            Keys.onUpPressed: root.focusPart(index - 1)
            Keys.onDownPressed: root.focusPart(index + 1)
            Keys.onPressed: event => {
                event.accepted = event.key >= Qt.Key_1 && event.key < Qt.Key_1 + options.length
                if (event.accepted) {
                    root.answer.pick(index, event.key - Qt.Key_1)
                    root.focusPart(index + 1)
                }
            }

            GridLayout {
                id: grid

                width: parent.width
                columns: 2
                columnSpacing: Theme.px(6)
                rowSpacing: Theme.px(2)

                RowLayout {
                    Layout.fillWidth: false
                    spacing: Theme.px(6)

                    Swatch {
                        visible: part.swatch.a > 0
                        color: part.swatch
                        size: 22
                    }
                    Words {
                        Layout.preferredWidth: Theme.px(22)
                        text: part.label
                        size: 15
                        weight: Font.DemiBold
                        color: part.activeFocus ? Theme.accent : Theme.ink
                    }
                }
                RowLayout {
                    spacing: Theme.px(4)

                    Repeat {
                        model: part.options.length

                        PushButton {
                            required property int index

                            objectName: "answer." + part.index + "." + index
                            Layout.fillWidth: true
                            Layout.preferredWidth: 1
                            horizontalPadding: Theme.px(4)
                            focus: index === 0
                            text: part.options[index] ?? ""
                            chosen: part.pick === index
                            enabled: chosen || !root.answer.committed
                            onClicked: root.answer.pick(part.index, index)
                        }
                    }
                    Icon {
                        name: Theme.iconOf(part.verdict)
                        color: Theme.inkOf(part.verdict)
                    }
                }
                Words {
                    objectName: "correction." + part.index
                    Layout.row: 1
                    Layout.column: 1
                    Layout.fillWidth: true
                    visible: part.detail !== ""
                    //: %1 is what really becomes of a fragment, such as "Survives".
                    text: qsTr("In fact: %1").arg(part.detail)
                    size: Theme.small
                    weight: Font.DemiBold
                    color: Theme.good
                }
            }
        }
    }
}
