pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// Where the student is in the lesson, the step's words and task, and the way on.
Panel {
    id: root

    required property LessonPlayer player
    readonly property int inset: Theme.px(20)
    readonly property bool waiting: player.verdict === Look.Waiting
    readonly property bool hasNextLesson: CourseModel.current >= 0 && CourseModel.current + 1 < CourseModel.rows.count

    function define(link: string): void {
        glossary.open()
        const sheet = glossary.popup as GlossarySheet
        sheet.link = link
    }

    function goOn(): void {
        if (!root.player.atEnd)
            root.player.next()
        else if (root.hasNextLesson)
            CourseModel.open(CourseModel.current + 1)
        else
            CourseModel.showOverview()
    }

    function showResponse(): void {
        words.contentY = Math.max(0, words.contentHeight - words.height)
    }

    padding: 0

    Connections {
        function onStepOpened(): void {
            words.contentY = 0
        }
        function onResponded(): void {
            // A goal is reached in the middle of a drag or of typing, which must go on undisturbed.
            if (!root.player.hasGoal && !root.waiting)
                next.forceActiveFocus()
            settling.restart()
        }

        target: root.player
    }
    // The new text has its height only once it has been laid out.
    Timer {
        id: settling

        interval: 30
        onTriggered: root.showResponse()
    }

    RowLayout {
        Layout.fillHeight: false
        Layout.margins: root.inset - Theme.px(9)
        Layout.bottomMargin: -Theme.px(4)

        PushButton {
            objectName: "allLessons"
            text: qsTr("All lessons")
            iconName: "left"
            flat: true
            small: true
            onClicked: CourseModel.showOverview()
        }
        Item {
            Layout.fillWidth: true

            OnDemand {
                id: glossary
                sourceComponent: GlossarySheet {}
            }
        }
        PushButton {
            objectName: "glossary"
            text: qsTr("Glossary")
            flat: true
            small: true
            onClicked: root.define("")
        }
    }
    Paragraph {
        objectName: "lessonTitle"
        Layout.fillWidth: true
        Layout.leftMargin: root.inset
        Layout.rightMargin: root.inset
        content: (CourseModel.current < 0 ? "" : (CourseModel.current + 1) + ". ") + root.player.title
        size: 23
        weight: Font.Bold
        lineHeight: 1
        maximumLineCount: 3
        elide: Text.ElideRight
    }
    LessonSteps {
        Layout.fillWidth: true
        Layout.leftMargin: root.inset
        Layout.rightMargin: root.inset
        player: root.player
    }

    Scroller {
        id: words

        objectName: "lessonWords"
        Layout.fillWidth: true
        Layout.fillHeight: true
        inset: root.inset

        Callout {
            objectName: "languageNote"
            Layout.fillWidth: true
            visible: text !== ""
            text: root.player.languageNote
        }
        LessonTask {
            Layout.fillWidth: true
            visible: !root.player.atEnd
            player: root.player
            onDefinitionWanted: link => root.define(link)
        }
        LessonEnd {
            Layout.fillWidth: true
            visible: root.player.atEnd
            player: root.player
        }
    }

    RowLayout {
        Layout.fillHeight: false
        Layout.leftMargin: root.inset
        Layout.rightMargin: root.inset
        Layout.bottomMargin: Theme.px(14)
        spacing: Theme.px(6)

        PushButton {
            objectName: "previousStep"
            enabled: root.player.index > 0 || root.player.atEnd
            text: qsTr("Previous step")
            iconName: "left"
            iconOnly: true
            onClicked: root.player.back()
        }
        PushButton {
            objectName: "openInWorkbench"
            Layout.fillWidth: true
            Layout.maximumWidth: implicitWidth
            visible: !root.player.atEnd
            text: qsTr("Open in Workbench")
            onClicked: root.player.openInWorkbench()
        }
        Item { Layout.fillWidth: true }
        PushButton {
            id: next

            objectName: "nextStep"
            Layout.minimumWidth: Theme.px(92)
            text: root.player.atEnd ? (root.hasNextLesson ? qsTr("Next lesson") : qsTr("All lessons"))
                //: Goes on without doing this step's task.
                : root.waiting ? qsTr("Skip") : qsTr("Next")
            trailingIcon: "right"
            primary: root.player.atEnd || !root.waiting
            onClicked: root.goOn()
        }
    }
}
