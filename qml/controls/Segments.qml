pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// A few choices, all in view.
Row {
    id: root

    required property list<string> options
    property int current: -1

    signal chosen(index: int)

    spacing: Theme.px(4)

    Repeat {
        model: root.options.length

        PushButton {
            required property int index

            objectName: root.objectName + "." + index
            text: root.options[index] ?? ""
            small: true
            chosen: index === root.current
            onClicked: root.chosen(index)
        }
    }
}
