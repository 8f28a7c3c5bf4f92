pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The pixel from the side, or, when it is multisampled, enlarged from the front.
Panel {
    id: root

    required property Session session
    property bool editable: true
    property bool prefersSamples: true
    readonly property bool showsSamples: session.samples > 1 && prefersSamples

    objectName: "sidePanel"
    title: showsSamples ? qsTr("The pixel's samples") : qsTr("Seen from the side")
    tools: [
        Words {
            Layout.maximumWidth: root.width * 0.42
            visible: root.session.samples === 1 && root.editable && ((body.item as SideView)?.anyMovable ?? false) && !Theme.capturing && root.settledWidth > Theme.px(320)
            text: qsTr("drag a pane to move it")
            size: Theme.small
            color: Theme.muted
        },
        Segments {
            objectName: "sideChoice"
            visible: root.session.samples > 1
            //: "Side" is the view from the side.
            options: [qsTr("Samples"), qsTr("Side")]
            current: root.prefersSamples ? 0 : 1
            onChosen: index => root.prefersSamples = index === 0
        },
        PictureButton {
            objectName: "sidePicture"
            subject: root
            session: root.session
        }
    ]

    Holder {
        id: body

        Layout.fillWidth: true
        Layout.fillHeight: true
        sourceComponent: root.showsSamples ? samplesView : sideView
    }

    Component {
        id: sideView
        SideView {
            session: root.session
            editable: root.editable
        }
    }
    Component {
        id: samplesView
        Item {
            EnlargedPixel {
                anchors.centerIn: parent
                width: Math.min(body.width, body.height) * 0.86
                height: width
                session: root.session
            }
        }
    }
}
