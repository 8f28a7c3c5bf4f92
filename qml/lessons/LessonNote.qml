import QtQuick
import QtQuick.Layouts
import Fragstack

// A hint or a verdict: a heading, a plain remark on the student's slip, and the lesson's own words.
Rectangle {
    id: root

    required property int verdict
    required property string heading
    required property string content
    property string remark

    signal linkActivated(link: string)

    implicitHeight: column.implicitHeight + 2 * column.y
    radius: Theme.controlRadius
    color: Theme.fillOf(verdict)

    ColumnLayout {
        id: column

        x: Theme.px(12)
        y: Theme.gap
        width: root.width - 2 * x
        spacing: Theme.px(6)

        Verdict {
            verdict: root.verdict
            text: root.heading
            size: 15
            weight: Font.DemiBold
        }
        Paragraph {
            objectName: "slip"
            Layout.fillWidth: true
            visible: root.remark !== ""
            content: root.remark
            size: 15
            weight: Font.Medium
        }
        Prose {
            Layout.fillWidth: true
            visible: root.content !== ""
            content: root.content
            size: 15
            onLinkActivated: link => root.linkActivated(link)
        }
    }
}
