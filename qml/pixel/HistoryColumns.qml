import QtQuick
import Fragstack

// The widths that the history's header and rows share. A narrow table keeps only the verdict's icon.
QtObject {
    required property real width
    required property bool hasStencil
    readonly property bool brief: width < Theme.px(520)
    readonly property int gap: Theme.px(brief ? 5 : 8)
    readonly property int name: brief ? width * 0.15 : width * 0.12
    readonly property int happened: brief ? Theme.px(18) : width * 0.27
    readonly property int depth: Theme.px(52)
    readonly property int stencil: hasStencil ? Theme.px(brief ? 42 : 52) : 0
}
