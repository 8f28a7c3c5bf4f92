import QtQuick
import Fragstack

// One line of plain text. Short of room it shrinks a little, and only then is it cut.
Text {
    property real size: Theme.body
    property int weight: Font.Normal
    property bool code: false
    // A name or a title from a file, which may be too long to show whole.
    property bool usersText: false

    font: Theme.font(size, weight, code)
    color: Theme.ink
    textFormat: Text.PlainText
    elide: Text.ElideRight
    fontSizeMode: usersText ? Text.FixedSize : Text.HorizontalFit
    minimumPixelSize: Theme.px(size * 0.72)
    verticalAlignment: Text.AlignVCenter
    Accessible.role: Accessible.StaticText
    Accessible.name: text
}
