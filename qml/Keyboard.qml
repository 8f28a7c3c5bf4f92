pragma Singleton
import QtQuick

// What differs between systems' keyboards. On macOS, Qt's "Ctrl" is the Command key.
QtObject {
    id: root

    property bool mac: Qt.platform.os === "osx" || Qt.platform.os === "macos"
    // Command+H hides the app.
    readonly property string hideResults: mac ? "Ctrl+Shift+H" : "Ctrl+H"
    // A Mac's delete key is what Qt calls Backspace.
    readonly property int remove: mac ? Qt.Key_Backspace : Qt.Key_Delete
    // Each entry is the keys, then what they do.
    readonly property list<string> presenting: [
        "PageDown   →   Space", qsTr("Reveal, or step on"), "PageUp   ←", qsTr("Step back"),
        "D   Shift+D", qsTr("Next or previous draw"), "N   Shift+N", qsTr("Next or previous example"),
        "Home   End", qsTr("First or last example"), "W", qsTr("What if a setting were different?"),
        "H", qsTr("Hide or show results"), "B", qsTr("Blank the screen"), "M", qsTr("Motion on or off"),
        "Esc   F5", qsTr("Stop presenting; F5 goes on from the same place")
    ]

    // A text that names keys, with the names that are printed on this keyboard.
    function label(text: string): string {
        if (!root.mac)
            return text
        return text.replace(/Ctrl( ?\+ ?)?/g, "⌘").replace(/Shift( ?\+ ?)?/g, "⇧").replace(/\bDel\b/g, "Delete")
    }
}
