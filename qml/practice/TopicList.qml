pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// What to practise and at which level, with the student's results and open slips.
ColumnLayout {
    id: root

    required property PracticeModel practice

    signal picked
    signal resetWanted

    function choose(topic: int): void {
        root.practice.topic = topic
        root.picked()
    }

    component Caption: Words {
        Layout.fillWidth: true
        Layout.topMargin: Theme.px(10)
        Layout.bottomMargin: Theme.px(2)
        leftPadding: Theme.px(9)
        size: Theme.small
        weight: Font.DemiBold
        color: Theme.muted
    }

    spacing: Theme.px(2)

    TopicButton {
        objectName: "topic.guided"
        //: A way to practise, in which the app chooses the questions.
        text: qsTr("Guided")
        detail: qsTr("Follows the course, and returns to what you get wrong")
        chosen: root.practice.topic === PracticeModel.Guided
        onClicked: root.choose(PracticeModel.Guided)
    }
    TopicButton {
        objectName: "topic.mixed"
        //: A way to practise: questions from all topics.
        text: qsTr("Mixed")
        detail: qsTr("Every topic, as in an exam")
        chosen: root.practice.topic === PracticeModel.Mixed
        onClicked: root.choose(PracticeModel.Mixed)
    }

    Caption { text: qsTr("Level") }
    Segments {
        objectName: "level"
        Layout.leftMargin: Theme.px(9)
        //: The level of difficulty is chosen automatically.
        options: [qsTr("Auto"), " 1 ", " 2 ", " 3 "]
        current: root.practice.level
        onChosen: index => root.practice.level = index
    }

    Caption { text: qsTr("Topics") }
    Repeat {
        model: root.practice.topics

        TopicButton {
            required property int index
            required property string name
            required property string score
            required property string spokenScore
            required property var recent

            objectName: "topic." + index
            text: name
            tally: score
            marks: recent
            chosen: root.practice.topic === index
            Accessible.description: spokenScore
            onClicked: root.choose(index)
        }
    }

    Caption {
        visible: root.practice.slips.length > 0
        //: Mistakes that the student has made and should practise again.
        text: qsTr("Slips to put right")
    }
    Repeat {
        model: root.practice.slips

        T.AbstractButton {
            id: slip

            required property int index
            required property string modelData

            objectName: "slip." + index
            Layout.fillWidth: true
            Layout.topMargin: Theme.px(2)
            implicitHeight: implicitContentHeight + 2 * padding
            padding: Theme.px(8)
            text: modelData
            hoverEnabled: true
            focusPolicy: Qt.TabFocus
            Accessible.role: Accessible.Button
            Accessible.name: text
            Keys.onReturnPressed: clicked()
            onClicked: {
                root.practice.practiseSlip(index)
                root.picked()
            }

            background: Rectangle {
                radius: Theme.controlRadius
                color: Theme.cautionFill
                border.color: slip.hovered ? Theme.caution : "transparent"

                FocusRing { visible: slip.visualFocus }
            }
            contentItem: RowLayout {
                Paragraph {
                    Layout.fillWidth: true
                    content: slip.text
                    size: Theme.small
                    lineHeight: 1
                    Accessible.ignored: true
                }
                Icon {
                    name: "right"
                    color: Theme.caution
                    size: 14
                }
            }
        }
    }

    PushButton {
        objectName: "resetPractice"
        Layout.topMargin: Theme.px(10)
        visible: root.practice.hasProgress
        text: qsTr("Reset progress")
        iconName: "undo"
        flat: true
        small: true
        onClicked: root.resetWanted()
    }
}
