pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Templates as T
import Fragstack

// Code that wraps, with a bar beside each line that has just changed.
Rectangle {
    id: root

    required property CodeModel code
    property real size: 12
    // In a small panel, the opening comments and the signature would fill the view.
    property bool startsAtBody: false

    function showMarks(): void {
        if (root.code.firstMarked >= 0)
            lines.positionViewAtIndex(root.code.firstMarked, ListView.Center)
        else
            lines.positionViewAtIndex(root.startsAtBody ? root.code.firstInBody : 0, ListView.Beginning)
    }

    function scrollBy(distance: real): void {
        lines.contentY = Math.max(lines.originY, Math.min(lines.contentY + distance, lines.originY + lines.contentHeight - lines.height))
    }

    objectName: "codeListing"
    radius: Theme.controlRadius
    color: Theme.raised
    activeFocusOnTab: true
    Accessible.role: Accessible.List
    Accessible.name: qsTr("The state as code")
    Keys.onUpPressed: scrollBy(-2 * Theme.rowHeight)
    Keys.onDownPressed: scrollBy(2 * Theme.rowHeight)
    onHeightChanged: marksInView.restart()

    Later {
        id: marksInView
        onTriggered: root.showMarks()
    }
    Connections {
        function onMarksMoved(): void {
            marksInView.restart()
        }

        target: root.code
    }

    ListView {
        id: lines

        anchors.fill: parent
        anchors.topMargin: Theme.px(6)
        anchors.bottomMargin: Theme.px(6)
        clip: true
        model: root.code.rows
        boundsBehavior: Flickable.StopAtBounds
        T.ScrollBar.vertical: ScrollHandle {}

        delegate: Rectangle {
            id: row

            required property string markup
            required property int indent
            required property bool comment
            required property bool marked

            objectName: marked ? "markedLine" : "codeLine"
            width: lines.width
            height: markup === "" ? Theme.px(root.size * 0.7) : words.height + Theme.px(2)
            color: marked ? Theme.cautionFill : "transparent"

            Rectangle {
                width: Theme.px(4)
                height: parent.height
                visible: row.marked
                color: Theme.caution
            }
            Text {
                id: words

                readonly property bool code: true
                readonly property int hanging: row.comment ? 0 : Theme.px(root.size * 1.2)

                x: Theme.px(8 + row.indent * root.size * 0.9)
                y: Theme.px(1)
                width: row.width - x - Theme.px(10)
                text: row.comment ? App.preferences.wrappable(row.markup) : row.markup
                textFormat: row.comment ? Text.PlainText : Text.StyledText
                font: Theme.font(root.size, row.marked ? Font.Bold : Font.Normal, !row.comment)
                color: row.comment ? Theme.muted : Theme.ink
                wrapMode: Text.Wrap
                Accessible.role: Accessible.StaticText
                onLineLaidOut: line => {
                    line.x = line.number > 0 ? hanging : 0
                    line.width = width - line.x
                }
            }
        }
    }
    FocusRing {
        anchors.margins: 0
        radius: root.radius
        visible: root.activeFocus
    }
}
