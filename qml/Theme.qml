pragma Singleton
import QtQuick
import Fragstack.Models

// Every colour and size. The interface is neutral, so that fragments carry the colour; each text
// colour has a contrast of at least 4.5 to 1 on the fills that it is used with.
QtObject {
    id: root

    // Set by the window, from its size and the user's text size.
    property real scale: 1
    // True while a panel is copied as a picture, which should not show its buttons.
    property bool capturing: false
    readonly property bool moves: App.preferences.motion && !capturing
    // How long a fragment takes to the next stage, in milliseconds. Input never waits for it.
    readonly property int travel: 240
    readonly property bool dark: App.preferences.dark

    readonly property color page: dark ? "#11141d" : "#eceef3"
    readonly property color panel: dark ? "#1b2030" : "#ffffff"
    readonly property color raised: dark ? "#272d41" : "#f3f4f8"
    readonly property color line: dark ? "#30374d" : "#dde0e9"
    readonly property color edge: dark ? "#5a6382" : "#b9bfcf"
    readonly property color ink: dark ? "#eaedf6" : "#1a2033"
    readonly property color muted: dark ? "#a6aec5" : "#565e76"
    readonly property color accent: dark ? "#a2aaff" : "#444ed6"
    readonly property color accentFill: dark ? "#2b3160" : "#efefff"
    readonly property color accentInk: dark ? "#11141d" : "#ffffff"
    readonly property color good: dark ? "#62dab6" : "#09705c"
    readonly property color goodFill: dark ? "#15332f" : "#e5f5f0"
    readonly property color bad: dark ? "#ffa67e" : "#ae3806"
    readonly property color badFill: dark ? "#3e241c" : "#fdeee6"
    readonly property color caution: dark ? "#f0cb6b" : "#7a5600"
    readonly property color cautionFill: dark ? "#382f17" : "#fdf4dc"
    readonly property color source: dark ? "#5d4a10" : "#ffeeb8"
    readonly property color stored: dark ? "#1f4078" : "#d9e7ff"
    readonly property color shade: "#8010131c"

    readonly property int gap: px(10)
    readonly property int padding: px(14)
    readonly property int radius: px(10)
    readonly property int controlRadius: px(7)
    readonly property int controlHeight: px(32)
    readonly property int rowHeight: px(28)

    // Text sizes before scaling.
    readonly property int small: 13
    readonly property int body: 14
    readonly property int lead: 17
    readonly property int headline: 21
    readonly property int title: 26

    function px(size: real): int {
        return Math.round(size * root.scale)
    }

    function font(size: real, weight: int, code: bool): font {
        return App.preferences.font(App.preferences.language, root.px(size), weight, code)
    }

    function inkOf(verdict: int): color {
        return verdict === Look.Passed ? root.good : verdict === Look.Failed ? root.bad
             : verdict === Look.Current ? root.accent : root.muted
    }

    function fillOf(verdict: int): color {
        return verdict === Look.Passed ? root.goodFill : verdict === Look.Failed ? root.badFill
             : verdict === Look.Current ? root.accentFill : root.panel
    }

    // A verdict is an icon and a word, never colour alone.
    function iconOf(verdict: int): string {
        return verdict === Look.Passed ? "check" : verdict === Look.Failed ? "cross"
             : verdict === Look.Current ? "forward" : ""
    }
}
