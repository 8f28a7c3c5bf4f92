pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// One triangle on its way to the screen, drawn on a grid of seven by seven pixels.
Grid {
    id: root

    enum Art { None, Vertices, Placed, Covered, Shaded, Merged, Stored, Depths, Rules }

    required property int art
    // In the order of Art. Each letter is a colour below.
    readonly property list<string> drawings: [
        "",
        "       " + " vvvvv " + "       " + " vvvvv " + "       " + " vvvvv " + "       ",
        "......." + "...v..." + "......." + "......." + "v.....v" + "......." + ".......",
        "......." + "...c..." + "..ccc.." + ".ccccc." + "ccccccc" + "......." + ".......",
        "......." + "...y..." + "..yyy.." + ".ooooo." + "rrrrrrr" + "......." + ".......",
        "......." + "...y..." + "..yyy.." + ".oobbbb" + "rrrbbbb" + "...bbbb" + "...bbbb",
        "......." + "......." + "......." + "...bbbb" + "...bbbb" + "...bbbb" + "...bbbb",
        "......." + "......." + "......." + "...cccc" + "...cccc" + "...cccc" + "...cccc",
        "       " + "ccvcccc" + "       " + "cccccvc" + "       " + "cvccccc" + "       "
    ]
    readonly property string drawing: drawings[art]

    function colorOf(letter: string): color {
        return {
            " ": "transparent", ".": Theme.line, "v": Theme.accent, "c": Theme.muted,
            "y": "#ffc629", "o": "#ff8a2b", "r": "#f04848", "b": "#3373f2"
        }[letter] ?? "transparent"
    }

    columns: 7
    spacing: 1

    Repeat {
        model: 49

        Rectangle {
            required property int index

            width: Theme.px(9)
            height: width
            color: root.colorOf(root.drawing.charAt(index))
        }
    }
}
