pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// One cell of a step's table.
Item {
    id: root

    required property string text
    required property int role
    required property color swatch
    required property bool large
    required property bool bits
    readonly property bool isSwatch: role === Look.OwnSwatch || role === Look.StoredSwatch
    readonly property bool isVerdict: role === Look.Good || role === Look.Bad
    readonly property bool isWords: !isSwatch && !isVerdict && !bits && text !== ""
    readonly property color fill: role === Look.Source ? Theme.source : role === Look.Stored ? Theme.stored : "transparent"

    // A grid passes over an item without a size, so an empty cell has one.
    implicitWidth: isWords ? words.implicitWidth : Math.max(picture.implicitWidth, 1)
    implicitHeight: isWords ? words.implicitHeight : Math.max(picture.implicitHeight, 1)

    Rectangle {
        anchors.fill: parent
        visible: root.isWords
        radius: Theme.px(5)
        color: root.fill

        Flash { watched: root.role === Look.Result ? root.text : "" }
    }
    Words {
        id: words

        objectName: root.role === Look.Heading ? "cellHeading" : "cellValue"
        visible: root.isWords
        text: root.text
        leftPadding: root.role === Look.Heading || root.role === Look.Sign ? 0 : Theme.px(5)
        rightPadding: leftPadding
        size: root.large ? 36 : root.role === Look.Heading ? Theme.body : 21
        code: root.role !== Look.Heading
        weight: root.role === Look.Result ? Font.Bold : Font.Normal
        color: root.role === Look.Heading || root.role === Look.Sign || root.role === Look.Muted ? Theme.muted : Theme.ink
    }
    Holder {
        id: picture

        active: root.isSwatch || root.isVerdict || root.bits
        sourceComponent: root.isSwatch ? swatchPicture : root.bits ? bitsPicture : verdictPicture
    }

    Component {
        id: swatchPicture
        Swatch {
            color: root.swatch
            size: 46
        }
    }
    Component {
        id: bitsPicture
        BitBoxes {
            digits: root.bits ? root.text : ""
            fill: root.fill.a > 0 ? root.fill : root.role === Look.Result ? Theme.accentFill : Theme.line
        }
    }
    Component {
        id: verdictPicture
        Verdict {
            verdict: root.role === Look.Good ? Look.Passed : Look.Failed
            text: root.text
            size: 21
            weight: Font.Bold
        }
    }
}
