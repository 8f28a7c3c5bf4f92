pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// Whether the GPU agrees with the engine. A click gives the counts and the reasons.
T.AbstractButton {
    id: root

    required property FrameModel frame

    objectName: "agreement"
    text: frame.badge
    implicitWidth: implicitContentWidth + 2 * horizontalPadding
    implicitHeight: Theme.px(24)
    horizontalPadding: Theme.px(9)
    focusPolicy: Qt.StrongFocus
    Accessible.name: text
    onClicked: details.open()

    background: Rectangle {
        radius: height / 2
        color: root.frame.verdict === Look.Off ? Theme.cautionFill : Theme.fillOf(root.frame.verdict)

        FocusRing {
            radius: height / 2
            visible: root.visualFocus
        }
    }
    contentItem: Verdict {
        verdict: root.frame.verdict
        text: root.text
        weight: Font.Medium
    }

    OnDemand {
        id: details

        sourceComponent: Sheet {
            id: sheet

            title: root.frame.badge

            Paragraph {
                objectName: "agreementDetails"
                Layout.fillWidth: true
                content: root.frame.details
            }
            buttons: PushButton {
                text: qsTr("Close")
                focus: true
                onClicked: sheet.close()
            }
        }
    }
}
