pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Templates as T
import Fragstack

// A drop-down list that shows `current` and asks for a change with chosen().
T.ComboBox {
    id: root

    required property list<string> options
    property int current: -1
    property string label
    property string placeholder
    property bool code: false

    signal chosen(index: int)

    model: options
    displayText: options[current] ?? placeholder
    implicitWidth: implicitContentWidth + leftPadding + rightPadding
    implicitHeight: Theme.rowHeight
    leftPadding: Theme.px(9)
    rightPadding: Theme.px(24)
    hoverEnabled: true
    Accessible.name: label
    onActivated: index => chosen(index)
    onCurrentChanged: currentIndex = current
    onModelChanged: currentIndex = current
    Component.onCompleted: currentIndex = current

    background: Rectangle {
        radius: Theme.controlRadius
        color: root.hovered || root.down ? Theme.raised : Theme.panel
        border.color: Theme.edge

        FocusRing { visible: root.visualFocus }
    }
    contentItem: Words {
        text: root.displayText
        size: Theme.small
        code: root.code
        Accessible.ignored: true
    }
    indicator: Icon {
        x: root.width - width - Theme.px(6)
        y: Math.round((root.height - height) / 2)
        name: "down"
        size: 14
        color: Theme.muted
    }

    delegate: T.ItemDelegate {
        id: option

        required property string modelData
        required property int index

        objectName: "option." + modelData
        width: ListView.view.width
        height: Theme.rowHeight
        horizontalPadding: Theme.px(8)
        hoverEnabled: true
        highlighted: root.highlightedIndex === index
        Accessible.name: modelData
        background: Rectangle {
            radius: Theme.px(5)
            color: option.highlighted ? Theme.accentFill : "transparent"
        }
        contentItem: Words {
            text: option.modelData
            size: Theme.small
            code: root.code
            weight: option.index === root.current ? Font.Bold : Font.Normal
            color: option.index === root.current ? Theme.accent : Theme.ink
        }
    }

    popup: T.Popup {
        y: root.height + Theme.px(3)
        width: Math.max(root.width, Theme.px(root.code ? 220 : 170))
        height: Math.min(root.count * Theme.rowHeight + 2 * padding, root.Window.height - 2 * margins)
        margins: Theme.px(8)
        padding: Theme.px(4)
        background: PopupFrame {}
        contentItem: ListView {
            clip: true
            model: root.delegateModel
            currentIndex: root.highlightedIndex
            highlightMoveDuration: 0
            boundsBehavior: Flickable.StopAtBounds
            T.ScrollBar.vertical: ScrollHandle {}
        }
    }
}
