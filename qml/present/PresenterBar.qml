pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// The slide's title and place, and the few controls, each of which names its key.
Item {
    id: root

    required property bool asksWhatIf

    signal whatIfWanted
    signal keysWanted

    component Control: PushButton {
        focusPolicy: Qt.NoFocus
        small: true
        flat: true
        horizontalPadding: iconOnly ? 0 : Theme.px(6)
    }

    height: Theme.px(44)

    Rectangle {
        width: root.width * (Presenter.index + Presenter.progress) / Math.max(Presenter.count, 1)
        height: Theme.px(3)
        color: Theme.accent
    }
    Words {
        objectName: "slideTitle"
        anchors { left: parent.left; right: controls.left; top: parent.top; bottom: parent.bottom }
        anchors.leftMargin: Theme.padding
        anchors.rightMargin: Theme.gap
        text: Presenter.title
        size: Theme.headline
        weight: Font.Bold
        usersText: true
        fontSizeMode: Text.HorizontalFit
    }
    Row {
        id: controls

        anchors { right: parent.right; rightMargin: Theme.gap; verticalCenter: parent.verticalCenter }

        Control {
            objectName: "whatIf"
            //: W is a key.
            text: qsTr("What if? (W)")
            chosen: root.asksWhatIf
            onClicked: root.whatIfWanted()
        }
        Control {
            objectName: "hideResults"
            //: H is a key.
            text: Presenter.hidesResults ? qsTr("Show results (H)") : qsTr("Hide results (H)")
            chosen: Presenter.hidesResults
            onClicked: Presenter.hidesResults = !Presenter.hidesResults
        }
        Control {
            objectName: "presenterKeys"
            text: qsTr("Keys (F1)")
            onClicked: root.keysWanted()
        }
        Control {
            objectName: "back"
            //: One step back.
            text: qsTr("Back")
            iconName: "left"
            iconOnly: true
            onClicked: Presenter.back()
        }
        Words {
            objectName: "slidePosition"
            height: Theme.rowHeight
            //: The last step, which shows what the pixel finally holds.
            text: Presenter.atEnd ? qsTr("End") : `${Presenter.index + 1} / ${Presenter.count}`
            color: Presenter.atEnd ? Theme.accent : Theme.muted
            weight: Font.DemiBold
        }
        Control {
            objectName: "forward"
            text: qsTr("Next")
            iconName: "right"
            iconOnly: true
            enabled: !Presenter.atEnd
            onClicked: Presenter.next()
        }
        Control {
            objectName: "stopPresenting"
            text: qsTr("Stop presenting")
            iconName: "cross"
            iconOnly: true
            onClicked: App.presenting = false
        }
    }
}
