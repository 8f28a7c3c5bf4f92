pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// What the pixel holds after each fragment. A click on a row goes there.
Panel {
    id: root

    required property Session session
    property bool showsFinal: true
    property int lineHeight: Theme.px(29)
    readonly property real wholeHeight: Theme.px(78) + history.rows.count * (widths.twoLines ? Theme.px(42) : lineHeight)

    // The height at which this many rows show whole.
    function heightFor(mostRows: int): real {
        return Theme.px(showsFinal ? 110 : 78) + Math.max(Math.min(history.rows.count, mostRows), 3) * lineHeight
    }

    component Title: Words {
        height: parent.height
        size: Theme.small
        color: Theme.muted
    }

    objectName: "history"
    title: history.title
    spacing: Theme.px(2)
    tools: PictureButton {
        objectName: "historyPicture"
        visible: root.enabled
        subject: root
        session: root.session
    }

    HistoryModel {
        id: history
        session: root.session
    }
    Later {
        id: follow
        onTriggered: list.positionViewAtIndex(list.wantedRow, ListView.Contain)
    }
    HistoryColumns {
        id: widths
        width: list.width
        hasStencil: history.hasStencil
        wordy: history.wordy
    }

    Item {
        Layout.fillWidth: true
        implicitHeight: Theme.px(22)

        Title {
            x: widths.gap
            width: (widths.iconOnly ? widths.colorX : widths.happenedX) - 2 * x
            visible: !widths.twoLines
            text: qsTr("Fragment")
        }
        Title {
            x: widths.happenedX
            width: widths.colorX - x
            visible: !widths.narrow
            text: qsTr("What happened")
        }
        Title {
            x: widths.colorX
            width: widths.depthX - x
            text: qsTr("Colour after")
        }
        Title {
            x: widths.depthX
            width: widths.stencilX - x - Theme.px(2)
            text: qsTr("Depth")
        }
        Title {
            x: widths.stencilX
            width: widths.width - x
            visible: history.hasStencil
            text: qsTr("Stencil")
        }
    }
    Rectangle {
        Layout.fillWidth: true
        implicitHeight: 1
        color: Theme.line
    }

    ListView {
        id: list

        readonly property int wantedRow: history.currentRow

        function goToRow(row: int): void {
            list.positionViewAtIndex(row, ListView.Contain)
            const line = list.itemAtIndex(row) as HistoryLine
            if (line && line.remark !== "" && row + 1 < list.count)
                root.session.forward()
            else if (line)
                root.session.step = line.step
        }

        objectName: "historyList"
        Layout.fillWidth: true
        Layout.fillHeight: true
        model: history.rows
        clip: true
        boundsBehavior: Flickable.StopAtBounds
        activeFocusOnTab: true
        keyNavigationEnabled: false
        currentIndex: -1
        Accessible.role: Accessible.List
        Accessible.name: history.title
        onWantedRowChanged: follow.restart()
        onHeightChanged: follow.restart()
        onContentHeightChanged: follow.restart()
        Keys.onUpPressed: goToRow(Math.max(wantedRow - 1, 0))
        Keys.onDownPressed: goToRow(Math.min(wantedRow + 1, count - 1))
        T.ScrollBar.vertical: ScrollHandle {}

        delegate: HistoryLine {
            id: line

            required property int index

            objectName: "historyRow." + index
            width: list.width
            height: twoLines ? Theme.px(42) : root.lineHeight
            columns: widths
            current: index === history.currentRow
            border.width: current && list.activeFocus ? Theme.px(2) : 0
            border.color: Theme.accent

            MouseArea {
                anchors.fill: parent
                cursorShape: Qt.PointingHandCursor
                onClicked: {
                    // What is half typed in a field belongs to the fragment that is selected now.
                    list.forceActiveFocus()
                    root.session.step = line.step
                }
            }
        }
    }

    RowLayout {
        Layout.fillHeight: false
        Layout.leftMargin: widths.gap
        Layout.preferredHeight: Theme.rowHeight
        visible: root.showsFinal
        spacing: widths.gap

        Words {
            Layout.minimumWidth: Math.max(widths.colorX - 2 * widths.gap, implicitWidth)
            text: qsTr("Final colour")
            weight: Font.DemiBold
        }
        Swatch {
            visible: history.finalText !== ""
            color: history.finalColor
            size: 16
        }
        Words {
            id: finalWords

            objectName: "finalColor"
            Layout.fillWidth: true
            text: history.finalText || "?"
            code: true
            weight: Font.Bold

            Flash { watched: finalWords.text }
        }
    }
}
