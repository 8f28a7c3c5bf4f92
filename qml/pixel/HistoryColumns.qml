import QtQuick
import Fragstack

// Where the history's columns stand. A narrow table keeps only the verdict's icon, or, if its names
// and numbers are long, takes two lines a row.
QtObject {
    required property real width
    required property bool hasStencil
    required property bool wordy
    readonly property bool narrow: width < Theme.px(wordy ? 600 : 500)
    readonly property bool twoLines: narrow && wordy
    readonly property bool iconOnly: narrow && !wordy
    readonly property int gap: Theme.px(narrow ? 5 : 8)
    readonly property int happenedX: width * (twoLines ? 0.42 : wordy ? 0.18 : 0.15)
    readonly property int colorX: twoLines ? gap : iconOnly ? happenedX + Theme.px(20) : width * 0.42
    readonly property int stencilX: width - (hasStencil ? Theme.px(narrow ? 48 : 58) : Theme.px(8))
    readonly property int depthX: stencilX - Theme.px(wordy ? 62 : narrow ? 46 : 58)
}
