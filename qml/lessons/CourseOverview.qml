pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// Every lesson, with how far the student has come.
FocusScope {
    id: root

    readonly property real room: Math.min(width - Theme.px(48), Theme.px(1500))
    readonly property int columns: room >= Theme.px(1240) ? 4 : Math.max(1, Math.floor(room / Theme.px(310)))
    readonly property int cardWidth: (room - (columns - 1) * cards.columnSpacing) / columns

    objectName: "courseOverview"

    Scroller {
        anchors.fill: parent
        inset: (root.width - root.room) / 2
        spacing: Theme.gap

        RowLayout {
            Layout.topMargin: Theme.px(14)
            Layout.bottomMargin: Theme.px(4)
            spacing: Theme.gap

            ColumnLayout {
                spacing: Theme.px(2)

                Words {
                    Layout.fillWidth: true
                    text: qsTr("From fragment to pixel")
                    size: Theme.title
                    weight: Font.Bold
                }
                Paragraph {
                    objectName: "courseProgress"
                    Layout.fillWidth: true
                    content: CourseModel.started ? qsTr("Lessons finished: %1 of %2").arg(CourseModel.finished).arg(CourseModel.rows.count)
                                                 : qsTr("Each lesson takes five to ten minutes. Your place is saved as you go.")
                    color: Theme.muted
                }
            }
            LectureButton {}
            PushButton {
                objectName: "glossary"
                text: qsTr("Glossary")
                onClicked: glossary.open()
            }
            PushButton {
                objectName: "continueCourse"
                focus: true
                text: CourseModel.suggested < 0 ? qsTr("Go to Practice")
                    : CourseModel.started ? qsTr("Continue with lesson %1").arg(CourseModel.suggested + 1) : qsTr("Start the first lesson")
                trailingIcon: "right"
                primary: true
                onClicked: CourseModel.suggested < 0 ? App.page = App.Practice : CourseModel.open(CourseModel.started ? CourseModel.suggested : 0)
            }
        }

        Item {
            implicitWidth: root.room
            implicitHeight: cards.implicitHeight

            GridLayout {
                id: cards

                columns: root.columns
                rowSpacing: Theme.px(12)
                columnSpacing: rowSpacing

                Repeat {
                    model: CourseModel.rows

                    LessonCard {
                        implicitWidth: root.cardWidth
                        Layout.fillHeight: true
                        onClicked: CourseModel.open(index)
                    }
                }
            }
        }

        RowLayout {
            Layout.bottomMargin: Theme.gap
            spacing: Theme.px(8)

            PushButton {
                objectName: "openLessonFolder"
                //: Opens a lesson that a teacher has written.
                text: qsTr("Open a lesson folder…")
                small: true
                onClicked: picker.open()
            }
            PushButton {
                objectName: "resetLessons"
                visible: CourseModel.started
                text: qsTr("Reset lesson progress…")
                small: true
                onClicked: resetQuestion.open()
            }
        }
    }

    FilePicker {
        id: picker

        //: Keep the file's name as it is.
        title: qsTr("Choose the lesson.json in the lesson's folder")
        filters: [qsTr("Lessons") + " (lesson.json)"]
        onPicked: file => App.openUrl(file)
    }
    OnDemand {
        id: glossary
        sourceComponent: GlossarySheet {}
    }
    OnDemand {
        id: resetQuestion

        sourceComponent: Sheet {
            id: sheet

            title: qsTr("Reset lesson progress?")
            buttons: [
                PushButton {
                    text: qsTr("Cancel")
                    focus: true
                    onClicked: sheet.close()
                },
                PushButton {
                    objectName: "confirmResetLessons"
                    text: qsTr("Reset")
                    primary: true
                    onClicked: {
                        CourseModel.resetProgress()
                        sheet.close()
                    }
                }
            ]

            Paragraph {
                Layout.fillWidth: true
                content: qsTr("Every lesson will count as not started. This cannot be undone.")
            }
        }
    }
}
