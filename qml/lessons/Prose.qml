import QtQuick
import Fragstack

// Rich text from the lessons' Markdown renderer, which lets through no markup of a file's own.
Text {
    id: root

    property string content
    property real size: 16
    readonly property font codeFont: Theme.font(size * 0.92, Font.Normal, true)
    readonly property string codeStyle: `font-family: '${codeFont.family}'; font-size: ${codeFont.pixelSize}px;`
    readonly property string styles: `
        p, ul { margin-top: 0; margin-bottom: ${Theme.px(size * 0.65)}px; }
        ul { margin-left: ${Theme.px(18)}px; -qt-list-indent: 0; }
        a { color: ${Theme.accent}; }
        code { ${codeStyle} }
        .source { ${codeStyle} background-color: ${Theme.source}; }
        .stored { ${codeStyle} background-color: ${Theme.stored}; }
        .note { color: ${Theme.muted}; font-size: ${Theme.px(size * 0.9)}px; }`

    text: "<style>" + styles + "</style>" + App.preferences.wrappable(content)
    font: Theme.font(size, Font.Normal, false)
    color: Theme.ink
    textFormat: Text.RichText
    wrapMode: Text.Wrap
    lineHeight: App.preferences.lineSpacing
    Accessible.role: Accessible.StaticText
    Accessible.name: content.replace(/<[^>]*>|&nbsp;/g, " ")

    HoverHandler { cursorShape: root.hoveredLink === "" ? Qt.ArrowCursor : Qt.PointingHandCursor }
}
