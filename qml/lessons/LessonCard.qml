import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// One lesson in the overview.
T.AbstractButton {
    id: root

    required property int index
    required property string title
    required property string summary
    required property int steps
    required property int stepsDone
    required property bool finished
    required property var picture
    //: A lesson whose steps are all done.
    readonly property string standing: finished ? qsTr("Finished") : stepsDone + " / " + steps

    objectName: "lesson." + (index + 1)
    implicitHeight: Math.max(cover.height, words.implicitHeight + progress.implicitHeight + Theme.px(3)) + 2 * padding
    padding: Theme.px(10)
    hoverEnabled: true
    focusPolicy: Qt.StrongFocus
    Accessible.name: title + ", " + standing
    Accessible.description: summary
    Keys.onReturnPressed: clicked()

    background: Rectangle {
        radius: Theme.radius
        color: Theme.panel
        border.color: root.hovered ? Theme.accent : Theme.line

        FocusRing {
            radius: Theme.radius + Theme.px(3)
            visible: root.visualFocus
        }
    }

    ImageView {
        id: cover

        x: root.padding
        anchors.verticalCenter: parent.verticalCenter
        width: Theme.px(104)
        height: width
        image: root.picture
        radius: Theme.px(6)
    }
    Column {
        id: words

        x: cover.x + cover.width + Theme.px(12)
        y: root.padding
        // Not from the width, which the grid sets only after it has asked for the height.
        width: root.implicitWidth - x - root.padding
        spacing: Theme.px(3)

        Paragraph {
            width: words.width
            content: (root.index + 1) + ". " + root.title
            size: 15
            weight: Font.DemiBold
            lineHeight: 1
        }
        Paragraph {
            width: words.width
            content: root.summary
            size: Theme.small
            color: Theme.muted
            lineHeight: 1
        }
    }
    RowLayout {
        id: progress

        x: words.x
        y: root.height - height - root.padding
        width: words.width
        spacing: Theme.px(8)

        Rectangle {
            Layout.fillWidth: true
            implicitHeight: Theme.px(5)
            radius: height / 2
            color: Theme.line

            Rectangle {
                width: parent.width * root.stepsDone / root.steps
                height: parent.height
                radius: height / 2
                color: root.finished ? Theme.good : Theme.accent
            }
        }
        Verdict {
            Layout.fillWidth: false
            verdict: root.finished ? Look.Passed : Look.Waiting
            text: root.standing
        }
    }
}
