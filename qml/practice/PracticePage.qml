pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// Topics on the left, the question and its worked steps in the middle, the answer on the right.
FocusScope {
    id: root

    readonly property bool folded: width < Theme.px(1240)
    readonly property bool committed: practiceModel.answer.committed
    // Where the worked steps do not fit under the question, the two take turns.
    readonly property bool roomForBoth: middle.height - bar.height - question.plainHeight > Theme.px(490)
    property bool prefersSteps: false
    readonly property bool showsSteps: committed && (roomForBoth || prefersSteps)

    onShowsStepsChanged: makeSteps.restart()

    // A step card that is made before its place is laid out keeps a one-line headline.
    Later {
        id: makeSteps
        onTriggered: {
            middle.ensurePolished()
            steps.active = root.showsSteps
        }
    }

    PracticeModel {
        id: practiceModel

        objectName: "practice"
        app: App
        onAsked: root.prefersSteps = false
        onSlipNamed: root.prefersSteps = true
    }
    Shortcut {
        sequences: ["Ctrl+Return", "Ctrl+Enter"]
        enabled: root.enabled
        onActivated: root.committed ? practiceModel.next() : practiceModel.answer.check()
    }

    RowLayout {
        anchors.fill: parent
        anchors.margins: Theme.gap
        spacing: Theme.gap

        Panel {
            Layout.preferredWidth: Theme.px(256)
            Layout.fillHeight: true
            visible: !root.folded
            padding: 0

            Scroller {
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.topMargin: Theme.px(8)
                Layout.bottomMargin: Theme.px(8)
                inset: Theme.px(10)

                TopicList {
                    Layout.fillWidth: true
                    practice: practiceModel
                    onResetWanted: resetSheet.open()
                }
            }
        }

        ColumnLayout {
            id: middle

            spacing: Theme.gap

            QuestionBar {
                id: bar

                Layout.fillWidth: true
                practice: practiceModel
                offersTopics: root.folded
                onTopicsWanted: topicSheet.open()
                onCodeWanted: codeSheet.open()
            }
            Callout {
                objectName: "progressProblem"
                Layout.fillWidth: true
                visible: practiceModel.problem !== ""
                kind: Callout.Warning
                text: practiceModel.problem

                ToolIcon {
                    text: qsTr("Dismiss")
                    iconName: "cross"
                    onClicked: practiceModel.dismissProblem()
                }
            }
            Segments {
                objectName: "practiceView"
                visible: root.committed && !root.roomForBoth
                options: [qsTr("Question"), qsTr("Worked steps")]
                current: root.prefersSteps ? 1 : 0
                onChosen: index => root.prefersSteps = index === 1
            }
            GivenPanel {
                id: question

                Layout.fillWidth: true
                Layout.fillHeight: !root.showsSteps
                Layout.preferredHeight: root.showsSteps ? plainHeight + 1 : 0
                visible: !root.showsSteps || root.roomForBoth
                prompt: practiceModel.prompt
            }
            Holder {
                id: steps

                Layout.fillWidth: true
                Layout.fillHeight: true
                active: false
                visible: root.showsSteps
                sourceComponent: WorkedSteps { session: practiceModel.trace }
            }
        }

        Item {
            id: answerColumn

            readonly property real spare: height - answerPanel.implicitHeight - Theme.gap

            Layout.preferredWidth: Theme.px(root.folded ? 360 : 384)
            Layout.fillHeight: true

            AnswerPanel {
                id: answerPanel

                width: answerColumn.width
                height: picture.active ? implicitHeight : answerColumn.height
                practice: practiceModel
            }
            Holder {
                id: picture

                anchors.bottom: parent.bottom
                width: answerColumn.width
                height: answerColumn.spare
                active: practiceModel.picture !== PracticeModel.NoPicture && answerColumn.spare >= Theme.px(210)
                sourceComponent: practiceModel.picture === PracticeModel.FramePicture ? frame : side
            }
        }
    }

    Component {
        id: side
        SidePanel {
            session: practiceModel.trace
            editable: false
        }
    }
    Component {
        id: frame
        FramePanel {
            session: practiceModel.trace
            style: FramePanel.Bare
        }
    }
    OnDemand {
        id: topicSheet

        sourceComponent: Sheet {
            id: topics

            title: qsTr("What to practise")
            wantedWidth: 360
            buttons: PushButton {
                objectName: "closeTopics"
                text: qsTr("Close")
                onClicked: topics.close()
            }

            TopicList {
                Layout.fillWidth: true
                practice: practiceModel
                onPicked: topics.close()
                onResetWanted: resetSheet.open()
            }
        }
    }
    OnDemand {
        id: codeSheet
        sourceComponent: QuestionCodeSheet { practice: practiceModel }
    }
    OnDemand {
        id: resetSheet
        sourceComponent: PracticeResetSheet { practice: practiceModel }
    }
}
