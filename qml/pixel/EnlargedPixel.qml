pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Templates as T
import Fragstack

// The followed pixel with its samples as dots, each in the colour that it holds. A ring marks those
// that the current fragment reaches, and a click follows one.
Item {
    id: root

    required property Session session

    SamplesModel {
        id: samples
        session: root.session
    }
    CoverageShape {
        anchors.fill: parent
        session: root.session
        enlarged: true
        ink: Theme.ink
    }
    Rectangle {
        anchors.fill: parent
        color: "transparent"
        border.width: Theme.px(2)
        border.color: Theme.ink
    }

    Repeat {
        model: samples.dots

        T.AbstractButton {
            id: dot

            required property int index
            required property real across
            required property real along
            required property color tint
            required property bool reached
            readonly property bool several: samples.dots.count > 1

            objectName: "sample." + index
            x: across * root.width - width / 2
            y: along * root.height - height / 2
            width: root.width * (samples.dots.count > 8 ? 0.13 : 0.17)
            height: width
            enabled: several
            focusPolicy: Qt.StrongFocus
            Accessible.role: Accessible.RadioButton
            Accessible.name: qsTr("Sample %1").arg(index)
            Spoken.checkable: true
            Spoken.checked: root.session.sample === index
            onClicked: root.session.sample = index

            background: Rectangle {
                radius: width / 2
                color: dot.tint
                border.width: dot.reached ? Math.max(2, width / 9) : 1
                border.color: dot.reached ? Theme.good : Theme.edge

                FocusRing {
                    anchors.margins: -Theme.px(dot.visualFocus ? 6 : 4)
                    radius: dot.visualFocus ? Theme.px(4) : width / 2
                    visible: dot.visualFocus || (dot.several && root.session.sample === dot.index)
                }
            }
            contentItem: Words {
                visible: dot.several
                text: dot.index
                size: dot.width * 0.5 / Theme.scale
                weight: Font.DemiBold
                horizontalAlignment: Text.AlignHCenter
                color: 0.3 * dot.tint.r + 0.6 * dot.tint.g + 0.1 * dot.tint.b > 0.5 ? "black" : "white"
                Accessible.ignored: true
            }
        }
    }
}
