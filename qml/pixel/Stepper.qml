import QtQuick
import QtQuick.Layouts
import Fragstack

// Step, back, play, and a slider that jumps to any step. `extras` stand at the far end.
Panel {
    id: root

    required property Session session
    property alias extras: extraRow.data
    readonly property bool narrow: settledWidth < Theme.px(600)

    function togglePlay(): void {
        if (!clock.running && root.session.step === root.session.lastStep)
            root.session.step = 0
        clock.running = !clock.running
    }

    padding: Theme.px(9)

    StripModel {
        id: strip
        session: root.session
    }
    Timer {
        id: clock

        interval: 1400
        repeat: true
        onTriggered: {
            root.session.forward()
            running = root.visible && (strip.place < strip.lastPlace || root.session.masked)
        }
    }

    RowLayout {
        spacing: Theme.px(6)

        PushButton {
            objectName: "toStart"
            text: qsTr("Go to the start")
            iconName: "first"
            iconOnly: true
            onClicked: root.session.step = 0
        }
        PushButton {
            objectName: "back"
            //: One step back.
            text: qsTr("Back")
            iconName: "back"
            iconOnly: root.narrow
            onClicked: root.session.back()
        }
        PushButton {
            objectName: "forward"
            Layout.minimumWidth: Theme.px(84)
            //: "Step" is a verb: go one step on.
            text: root.session.masked ? qsTr("Reveal") : qsTr("Step")
            trailingIcon: root.session.masked ? "eye" : "forward"
            primary: root.session.masked || root.session.step < root.session.lastStep
            onClicked: root.session.forward()
        }
        PushButton {
            objectName: "play"
            text: clock.running ? qsTr("Pause") : qsTr("Play")
            onClicked: root.togglePlay()
        }
        Slide {
            objectName: "stepSlider"
            Layout.fillWidth: true
            Layout.minimumWidth: Theme.px(40)
            Layout.leftMargin: Theme.px(6)
            Layout.rightMargin: Theme.px(6)
            label: strip.position
            to: Math.max(strip.lastPlace, 1)
            stepSize: 1
            value: strip.place
            onToChanged: value = Qt.binding(() => strip.place)
            onMoved: root.session.step = strip.stepAt(Math.round(value))
        }
        Words {
            objectName: "stepPosition"
            Layout.preferredWidth: Theme.px(root.narrow ? 124 : 150)
            horizontalAlignment: Text.AlignRight
            text: strip.position
            size: Theme.small
            color: Theme.muted
            usersText: true
            elide: Text.ElideLeft
        }
        Row {
            id: extraRow

            Layout.leftMargin: Theme.px(6)
            spacing: Theme.px(6)
        }
    }
}
