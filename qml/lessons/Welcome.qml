import QtQuick
import QtQuick.Layouts
import Fragstack

// Greets the first start from above the workbench, so that it covers none of the practice.
Rectangle {
    id: root

    objectName: "welcome"
    implicitHeight: row.implicitHeight + 2 * row.y
    visible: CourseModel.welcoming
    color: Theme.accentFill

    RowLayout {
        id: row

        x: Theme.px(18)
        y: Theme.px(8)
        width: root.width - x - Theme.gap
        spacing: Theme.px(8)

        Paragraph {
            Layout.fillWidth: true
            content: qsTr("Welcome. Below, four fragments become one pixel. Where would you like to begin?")
            weight: Font.Medium
            lineHeight: 1
        }
        PushButton {
            objectName: "welcome.lesson"
            text: qsTr("Start the first lesson")
            primary: true
            onClicked: CourseModel.open(0)
        }
        PushButton {
            objectName: "welcome.practice"
            //: The lecture's exercise with four fragments, which the window is showing.
            text: qsTr("Step through this practice")
            onClicked: {
                App.workbench.step = 0
                CourseModel.endWelcome()
            }
        }
        PushButton {
            objectName: "welcome.gallery"
            text: qsTr("See the gallery")
            onClicked: App.page = App.Gallery
        }
        LectureButton { visible: root.Window.width >= Theme.px(1240) }
        ToolIcon {
            objectName: "welcome.close"
            text: qsTr("Close")
            iconName: "cross"
            onClicked: CourseModel.endWelcome()
        }
    }
}
