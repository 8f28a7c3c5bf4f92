pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// Shortcuts and not key handlers, so that they work whatever has the focus, and in any layout.
Item {
    id: root

    // Null unless its panel is open, which then takes the arrows and the digits.
    required property WhatIf whatIf

    signal whatIfWanted
    signal keysWanted
    signal escaped

    Shortcut {
        sequences: ["PgDown", "Space", "Return", "Enter"]
        onActivated: Presenter.next()
    }
    Shortcut {
        sequences: ["PgUp", "Backspace"]
        onActivated: Presenter.back()
    }
    Shortcut {
        sequence: "Right"
        onActivated: root.whatIf ? root.whatIf.moveOption(1) : Presenter.next()
    }
    Shortcut {
        sequence: "Left"
        onActivated: root.whatIf ? root.whatIf.moveOption(-1) : Presenter.back()
    }
    Shortcut {
        sequence: "Down"
        onActivated: root.whatIf ? root.whatIf.moveSetting(1) : Presenter.next()
    }
    Shortcut {
        sequence: "Up"
        onActivated: root.whatIf ? root.whatIf.moveSetting(-1) : Presenter.back()
    }
    Shortcut {
        sequence: "D"
        onActivated: Presenter.skipDraw(1)
    }
    Shortcut {
        sequence: "Shift+D"
        onActivated: Presenter.skipDraw(-1)
    }
    Shortcut {
        sequence: "N"
        onActivated: Presenter.skipExample(1)
    }
    Shortcut {
        sequences: ["Shift+N", "P"]
        onActivated: Presenter.skipExample(-1)
    }
    Shortcut {
        sequence: "Home"
        onActivated: Presenter.goToExample(0)
    }
    Shortcut {
        sequence: "End"
        onActivated: Presenter.goToExample(Presenter.count - 1)
    }
    Shortcut {
        // A clicker's blank button sends one or the other.
        sequences: ["B", "."]
        onActivated: Presenter.blank = !Presenter.blank
    }
    Shortcut {
        sequences: ["H", Keyboard.hideResults]
        onActivated: Presenter.hidesResults = !Presenter.hidesResults
    }
    Shortcut {
        sequence: "M"
        onActivated: {
            App.preferences.motion = !App.preferences.motion
            App.noticed(App.preferences.motion ? qsTr("Motion is on") : qsTr("Motion is off"))
        }
    }
    Shortcut {
        sequence: "W"
        onActivated: root.whatIfWanted()
    }
    Shortcut {
        sequence: "A"
        enabled: root.whatIf !== null
        onActivated: root.whatIf.allDraws = !root.whatIf.allDraws
    }
    Shortcut {
        sequences: ["F1", "?"]
        onActivated: root.keysWanted()
    }
    Shortcut {
        sequence: "Esc"
        onActivated: Presenter.blank ? Presenter.blank = false : root.escaped()
    }
    Repeat {
        model: 9

        Item {
            id: digit

            required property int index

            Shortcut {
                sequence: String(digit.index + 1)
                enabled: root.whatIf !== null
                onActivated: root.whatIf.chooseOption(digit.index)
            }
        }
    }
}
