pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// A slide's text or answer, as large as fits, with what the class needs to work on it.
Rectangle {
    id: root

    readonly property real room: width - 2 * Theme.padding
    readonly property bool hasWords: Presenter.words !== "" || Presenter.answer !== "" || Presenter.choices.count > 0
    readonly property bool hasHistory: Presenter.sumsUp && !Presenter.session.hasMeshes && Presenter.diagram === LessonPlayer.NoDiagram
    readonly property real historyHeight: (history.item as HistoryPanel)?.wholeHeight ?? 1
    readonly property real numbersHeight: hasHistory ? historyHeight * 1.25
                                                     : Presenter.givens.count > 0 ? givens.implicitHeight + Theme.padding : 0
    // The text is set in a wider column and scaled down, until it fits.
    property real zoom: 1

    function fit(): void {
        for (let percent = 100; percent >= 40; percent -= 4) {
            root.zoom = percent / 100
            text.forceLayout()
            if (text.implicitHeight * root.zoom <= numbers.y - 1.5 * Theme.padding)
                break
        }
    }

    objectName: "slideWords"
    radius: Theme.radius
    color: Theme.panel
    border.color: Theme.line
    onWidthChanged: fitting.restart()
    Component.onCompleted: fit()

    Later {
        id: fitting
        onTriggered: root.fit()
    }
    Connections {
        function onChanged(): void {
            fitting.restart()
        }

        target: Presenter
    }

    Column {
        id: text

        x: Theme.padding
        y: Theme.padding
        width: root.room / root.zoom
        scale: root.zoom
        transformOrigin: Item.TopLeft
        spacing: Theme.px(6)

        Paragraph {
            objectName: "slideAnswer"
            width: text.width
            visible: Presenter.answer !== ""
            content: Presenter.answer
            size: Theme.title
            weight: Font.Bold
            color: Theme.good
        }
        Prose {
            objectName: "slideText"
            width: text.width
            visible: Presenter.words !== ""
            content: Presenter.words
            size: 25
        }
        Repeat {
            model: Presenter.choices

            Rectangle {
                id: choice

                required property string label
                required property int verdict

                objectName: "slideChoice"
                width: text.width
                height: choiceText.implicitHeight + Theme.px(10)
                radius: Theme.controlRadius
                color: verdict === Look.Passed ? Theme.goodFill : Theme.raised

                Icon {
                    x: Theme.gap
                    anchors.verticalCenter: parent.verticalCenter
                    name: choice.verdict === Look.Passed ? "check" : "dash"
                    color: Theme.inkOf(choice.verdict)
                    size: 20
                }
                Paragraph {
                    id: choiceText

                    x: Theme.px(38)
                    y: Theme.px(5)
                    width: choice.width - x - Theme.gap
                    content: choice.label
                    size: 23
                    lineHeight: 1
                    weight: choice.verdict === Look.Passed ? Font.Bold : Font.Normal
                    color: choice.verdict === Look.Passed ? Theme.good : Theme.ink
                }
            }
        }
    }

    Item {
        id: numbers

        anchors { left: parent.left; right: parent.right; bottom: parent.bottom; margins: Theme.px(4) }
        height: root.hasWords ? Math.min(root.numbersHeight, root.height * (root.hasHistory ? 0.66 : 0.55)) : root.height - Theme.px(8)
        onYChanged: fitting.restart()

        FitBox {
            anchors.fill: parent
            anchors.leftMargin: Theme.gap
            anchors.rightMargin: Theme.gap
            visible: Presenter.givens.count > 0
            largest: root.hasWords ? 1 : 1.4
            natural: Qt.size(givens.implicitWidth, givens.implicitHeight)

            GivenTable { id: givens }
        }
        Holder {
            id: history

            // The width, which shapes its rows, does not follow the scale, so nothing feeds back.
            scale: Math.max(1, Math.min(1.25, numbers.height / root.historyHeight))
            width: Math.min(numbers.width / 1.25, Theme.px(490))
            height: numbers.height / scale
            x: (numbers.width - width * scale) / 2
            transformOrigin: Item.TopLeft
            active: root.hasHistory || (!root.hasWords && Presenter.givens.count === 0)
            sourceComponent: HistoryPanel {
                enabled: false
                padding: Theme.px(8)
                border.width: 0
                session: Presenter.session
                showsFinal: false
                lineHeight: Theme.px(25)
            }
        }
    }
}
