import QtQuick
import Fragstack

// Plain text that wraps by the rules of its language. Set `content`, not `text`.
Text {
    property string content
    property real size: Theme.body
    property int weight: Font.Normal

    text: App.preferences.wrappable(content)
    font: Theme.font(size, weight, false)
    color: Theme.ink
    textFormat: Text.PlainText
    wrapMode: Text.Wrap
    lineHeight: App.preferences.lineSpacing
    Accessible.role: Accessible.StaticText
    Accessible.name: content
}
