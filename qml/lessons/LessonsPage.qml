import QtQuick
import Fragstack

// The course, or the lesson that is open.
FocusScope {
    objectName: "lessonsPage"

    Holder {
        anchors.fill: parent
        active: !CourseModel.playing
        focus: active
        sourceComponent: CourseOverview { focus: true }
    }
    Holder {
        anchors.fill: parent
        active: CourseModel.playing
        focus: active
        sourceComponent: LessonView {
            focus: true
            player: CourseModel.player
        }
    }
}
