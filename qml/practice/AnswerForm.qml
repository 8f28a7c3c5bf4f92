import QtQuick
import QtQuick.Layouts
import Fragstack

// What every form of answer shares: one item a part, any of which can be given the focus.
ColumnLayout {
    id: root

    required property AnswerModel answer
    required property Repeater parts

    function focusPart(index: int): void {
        root.parts.itemAt(index)?.forceActiveFocus(Qt.OtherFocusReason)
    }

    spacing: Theme.px(8)
}
