pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// What the hall sees. The words or the step stand on the left, and the picture with the pixel's
// numbers on the right. Every size comes from the page's own, so nothing here can feed back.
FocusScope {
    id: root

    readonly property Session session: Presenter.session
    readonly property bool tracing: Presenter.phase === Presenter.Trace
    readonly property bool drawsDiagram: Presenter.diagram !== LessonPlayer.NoDiagram && !tracing && !asksWhatIf
    property bool asksWhatIf: false
    property bool listsKeys: false
    // A 3D picture takes its whole column, so the numbers move under the words.
    readonly property bool numbersApart: session.hasMeshes && !asksWhatIf && !drawsDiagram
    readonly property real pictureShare: asksWhatIf ? 0.47 : drawsDiagram ? 0.56 : session.hasMeshes ? 0.6 : session.viewCount > 1 ? 0.44 : 0.38

    function toggleWhatIf(): void {
        if (root.asksWhatIf) {
            Presenter.dropChanges()
        } else {
            trial.begin()
            root.asksWhatIf = true
        }
    }

    objectName: "presenter"
    Component.onCompleted: forceActiveFocus()

    WhatIf {
        id: trial
        session: root.session
    }
    Connections {
        function onLeaving(): void {
            root.asksWhatIf = false
            trial.end()
            root.listsKeys = false
        }

        target: Presenter
    }
    PresenterKeys {
        whatIf: root.asksWhatIf ? trial : null
        onWhatIfWanted: root.toggleWhatIf()
        onKeysWanted: root.listsKeys = !root.listsKeys
        onEscaped: {
            if (root.listsKeys)
                root.listsKeys = false
            else if (root.asksWhatIf)
                root.toggleWhatIf()
            else
                App.presenting = false
        }
    }

    PresenterBar {
        id: bar

        anchors { left: parent.left; right: parent.right; top: parent.top }
        asksWhatIf: root.asksWhatIf
        onWhatIfWanted: root.toggleWhatIf()
        onKeysWanted: root.listsKeys = !root.listsKeys
    }
    Holder {
        id: strip

        anchors { left: parent.left; right: parent.right; top: bar.bottom; leftMargin: Theme.gap; rightMargin: Theme.gap }
        height: active ? Theme.px(66) : 0
        active: root.tracing && !root.asksWhatIf
        sourceComponent: StageStrip {
            enabled: false
            padding: Theme.px(7)
            textSize: 16
            session: root.session
        }
    }
    Item {
        anchors { left: parent.left; right: parent.right; top: strip.bottom; bottom: whatIfHolder.top; margins: Theme.gap }
        anchors.topMargin: strip.active ? Theme.gap : 0
        anchors.bottomMargin: whatIfHolder.active ? Theme.gap : 0

        Holder {
            anchors { left: parent.left; right: picture.left; top: parent.top; bottom: numbers.top; rightMargin: Theme.gap }
            anchors.bottomMargin: numbers.active ? Theme.px(4) : 0
            sourceComponent: root.tracing ? card : words
        }
        Holder {
            id: numbers

            anchors { left: parent.left; right: picture.left; bottom: parent.bottom; rightMargin: Theme.gap }
            height: active ? Theme.px(54) : 0
            active: root.numbersApart
            sourceComponent: PixelNumbers { session: root.session }
        }
        Holder {
            id: picture

            anchors { right: parent.right; top: parent.top; bottom: parent.bottom }
            width: Math.round(root.width * root.pictureShare)
            sourceComponent: root.asksWhatIf ? twoResults : root.drawsDiagram ? diagram : result
        }
    }
    Holder {
        id: whatIfHolder

        anchors { left: parent.left; right: parent.right; bottom: parent.bottom; margins: Theme.gap }
        height: active ? Theme.px(126) : 0
        active: root.asksWhatIf
        sourceComponent: WhatIfPanel { model: trial }
    }

    Holder {
        anchors.fill: parent
        active: root.listsKeys
        sourceComponent: PresenterKeyList { onDismissed: root.listsKeys = false }
    }
    Rectangle {
        objectName: "blank"
        anchors.fill: parent
        visible: Presenter.blank
        color: "black"

        MouseArea {
            anchors.fill: parent
            cursorShape: Qt.BlankCursor
            onClicked: Presenter.blank = false
        }
    }

    Component {
        id: card
        StepCard {
            session: root.session
            largest: 1.8
            projected: true
            terse: root.asksWhatIf
        }
    }
    Component {
        id: words
        SlideWords {}
    }
    Component {
        id: result
        PixelResult {
            session: root.session
            hasNumbers: !root.numbersApart
        }
    }
    Component {
        id: diagram
        Item {
            id: room

            // The diagram is laid out for a lesson's wider panel.
            PipelineDiagram {
                width: room.width / scale
                height: room.height / scale
                scale: Math.min(1, room.width / Theme.px(620))
                transformOrigin: Item.TopLeft
                part: Presenter.diagram
                revealed: Presenter.phase !== Presenter.Question
            }
        }
    }
    Component {
        id: twoResults
        Item {
            id: pair

            Repeat {
                model: 2

                PixelResult {
                    required property int index

                    objectName: index === 0 ? "before" : "after"
                    x: index * (width + Theme.gap)
                    width: Math.floor((pair.width - Theme.gap) / 2)
                    height: pair.height
                    session: index === 0 ? trial.before : trial.after
                    //: The result before and after a setting was changed.
                    heading: index === 0 ? qsTr("Before") : qsTr("What if")
                }
            }
        }
    }
}
