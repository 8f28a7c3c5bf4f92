import QtQuick
import QtQuick.Layouts
import Fragstack

Sheet {
    id: root

    title: qsTr("Keyboard shortcuts")
    wantedWidth: 860

    GridLayout {
        columns: 2
        rowSpacing: Theme.px(16)
        columnSpacing: Theme.px(24)

        KeyGroup {
            heading: qsTr("Stepping")
            entries: ["→   PageDown   Space", qsTr("Reveal, or step on"), "←   PageUp", qsTr("Step back"),
                      "Home   End", qsTr("First or last step"), "P", qsTr("Play or pause"),
                      Keyboard.hideResults, qsTr("Hide or show results"), "F5", qsTr("Start or stop presenting"),
                      "Ctrl+L", qsTr("Present the lecture"),
                      "Ctrl+F", qsTr("Large or small frame"), "Ctrl+Enter", qsTr("In Practice: check, or go on")]
        }
        KeyGroup {
            heading: qsTr("In the frame")
            entries: ["← ↑ → ↓", qsTr("Follow the next pixel"), "Shift + ← ↑ → ↓", qsTr("Move the fragment, or orbit"),
                      "Ctrl + ← ↑ → ↓", qsTr("Resize the fragment, or move the camera in and out"),
                      "+   −   0", qsTr("Zoom in, zoom out, show all"), "Enter", qsTr("Paint or add at the pixel"),
                      qsTr("Wheel"), qsTr("Zoom; with Ctrl, move the camera"), qsTr("Right drag"), qsTr("Pan")]
        }
        KeyGroup {
            heading: qsTr("In the list of fragments")
            entries: ["↑ ↓", qsTr("Select"), "Ctrl + ↑ ↓", qsTr("Draw earlier or later"), "F2", qsTr("Rename"),
                      "Ctrl+D", qsTr("Duplicate"), "Del", qsTr("Delete")]
        }
        KeyGroup {
            heading: qsTr("Everywhere")
            entries: ["Tab   Shift+Tab", qsTr("Next or previous control"), "Ctrl+1 … Ctrl+4", qsTr("Go to a page"),
                      "Ctrl+Z   Ctrl+Y", qsTr("Undo, redo"),
                      "Ctrl+N   O   S", qsTr("New, open, save"), "Ctrl+Shift+S", qsTr("Save under another name"),
                      "Ctrl+E", qsTr("Worksheets and Moodle questions"), "Ctrl+,", qsTr("Theme, text size and names"),
                      "Ctrl+Q", qsTr("Quit")]
        }
        KeyGroup {
            heading: qsTr("Presenting")
            entries: Keyboard.presenting
        }
    }

    buttons: PushButton {
        objectName: "closeShortcuts"
        text: qsTr("Close")
        primary: true
        focus: true
        onClicked: root.close()
    }
}
