import QtQuick
import QtQuick.Templates as T
import Fragstack

// A popup that leaves the window in use. Qt would block the window's shortcuts, such as saving and
// undoing, for one that closes on Escape by its policy.
T.Popup {
    id: root

    focus: true
    closePolicy: T.Popup.CloseOnPressOutside
    background: PopupFrame {}

    Item {
        Shortcut {
            sequence: "Esc"
            enabled: root.activeFocus
            onActivated: root.close()
            onActivatedAmbiguously: root.close()
        }
    }
    Connections {
        function onPageChanged(): void {
            root.close()
        }

        function onPresentingChanged(): void {
            root.close()
        }

        target: App
    }
}
