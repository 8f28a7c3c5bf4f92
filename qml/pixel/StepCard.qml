pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The current step: one plain sentence, the formula, and the formula with this pixel's numbers.
Panel {
    id: root

    required property Session session
    // How far the picture may grow beyond its natural size.
    property alias largest: fit.largest
    // On the wall it has no controls, and its text never gets smaller.
    property bool projected: false
    // Leaves out the formula and the note, so that the numbers keep their size in less room.
    property bool terse: false
    readonly property bool cramped: settledHeight < Theme.px(330) && !root.projected

    objectName: "stepCard"
    padding: Theme.px(cramped || root.projected ? 12 : 18)
    spacing: Theme.px(4)

    StepModel {
        id: explained
        session: root.session
    }

    RowLayout {
        Layout.fillHeight: false

        Paragraph {
            objectName: "headline"
            Layout.fillWidth: true
            content: explained.headline
            size: root.cramped || root.terse ? Theme.lead : Theme.headline
            weight: Font.DemiBold
            lineHeight: 1
        }
        PictureButton {
            objectName: "stepPicture"
            Layout.alignment: Qt.AlignTop
            visible: !root.projected
            subject: root
            session: root.session
        }
    }

    Flow {
        Layout.fillWidth: true
        visible: explained.formula.count > 0 && !root.terse
        spacing: Theme.px(5)

        Repeat {
            model: explained.formula

            Rectangle {
                id: term

                required property string text
                required property int role

                width: words.implicitWidth
                height: Theme.px(24)
                radius: Theme.px(5)
                color: role === Look.Source ? Theme.source : role === Look.Stored ? Theme.stored : "transparent"

                Words {
                    id: words

                    anchors.verticalCenter: parent.verticalCenter
                    text: term.text
                    size: root.cramped ? Theme.body : 15
                    leftPadding: term.color.a > 0 ? Theme.px(5) : 0
                    rightPadding: leftPadding
                    color: term.color.a > 0 ? Theme.ink : Theme.muted
                }
            }
        }
    }

    FitBox {
        id: fit

        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.topMargin: Theme.px(4)
        Layout.bottomMargin: Theme.px(4)
        largest: 1.3
        natural: Qt.size(picture.implicitWidth, picture.implicitHeight)

        StepPicture {
            id: picture
            session: root.session
            step: explained
        }
    }

    RowLayout {
        Layout.fillHeight: false
        visible: !root.terse
        spacing: Theme.gap

        Paragraph {
            objectName: "stepNote"
            Layout.fillWidth: true
            content: explained.note
            size: root.cramped ? Theme.small : root.projected ? 15 : Theme.body
            color: Theme.muted
            lineHeight: 1
        }
        Segments {
            objectName: "colorScale"
            Layout.alignment: Qt.AlignBottom
            visible: explained.showsColors && !root.projected
            opacity: Theme.capturing ? 0 : 1
            //: Hexadecimal numbers.
            options: ["0–1", "0–255", qsTr("hex")]
            current: App.preferences.colorScale
            onChosen: index => App.preferences.colorScale = index
        }
    }
}
