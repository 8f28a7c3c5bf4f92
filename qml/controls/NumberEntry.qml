import QtQuick
import Fragstack

// Shows `shown`, and hands on what was typed at Enter or when the focus leaves.
Entry {
    id: root

    required property string shown

    signal typed(text: string)
    // The field takes these keys for itself, but they belong to the scene unless it holds new text.
    signal undoWanted
    signal redoWanted

    function commit(): void {
        // An input method may still hold the last digits.
        if (root.inputMethodComposing)
            InputMethod.commit()
        if (root.text !== root.shown)
            root.typed(root.text)
        root.restore()
    }

    function restore(): void {
        root.text = root.shown
        root.cursorPosition = 0
        if (root.activeFocus)
            root.selectAll()
    }

    implicitWidth: Theme.px(56)
    leftPadding: Theme.px(3)
    horizontalAlignment: TextInput.AlignHCenter
    size: shown.length * Theme.px(8) > width - Theme.px(6) ? 11 : Theme.small
    code: true
    onShownChanged: restore()
    onEditingFinished: commit()
    onActiveFocusChanged: if (activeFocus) afterClick.restart()
    Component.onCompleted: restore()
    Keys.onEscapePressed: restore()
    Keys.onPressed: event => {
        if (text === shown && event.matches(StandardKey.Undo))
            root.undoWanted()
        else if (text === shown && event.matches(StandardKey.Redo))
            root.redoWanted()
        else
            return
        event.accepted = true
    }

    Later {
        id: afterClick
        onTriggered: root.selectAll()
    }
}
