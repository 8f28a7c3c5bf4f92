pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// Colours whose numbers work on paper, and a field for any other.
Flyout {
    id: root

    required property color current
    // Grey has no hue of its own, so the last one is remembered.
    property real hue: 0

    signal picked(color: color)

    y: parent ? parent.height + Theme.px(4) : 0
    implicitWidth: column.implicitWidth + 2 * padding
    implicitHeight: column.implicitHeight + 2 * padding
    margins: Theme.px(8)
    padding: Theme.gap
    onAboutToShow: hue = Math.max(current.hsvHue, 0)

    ColumnLayout {
        id: column

        spacing: Theme.px(8)

        Grid {
            columns: 6
            spacing: Theme.px(5)

            Repeat {
                model: ["#ff0000", "#ffff00", "#00ff00", "#00ffff", "#0000ff", "#ff00ff",
                        "#ff8000", "#008080", "#8000ff", "#000000", "#808080", "#ffffff"]

                T.AbstractButton {
                    id: sample

                    required property string modelData

                    objectName: "pick." + modelData
                    width: Theme.px(30)
                    height: width
                    focusPolicy: Qt.StrongFocus
                    Accessible.name: modelData
                    onClicked: {
                        root.picked(modelData)
                        root.close()
                    }
                    background: Swatch {
                        color: sample.modelData

                        FocusRing { visible: sample.visualFocus }
                    }
                }
            }
        }

        Rectangle {
            id: field

            Layout.fillWidth: true
            implicitHeight: Theme.px(120)
            gradient: Gradient {
                orientation: Gradient.Horizontal
                GradientStop { position: 0; color: "white" }
                GradientStop { position: 1; color: Qt.hsva(root.hue, 1, 1, 1) }
            }

            Rectangle {
                anchors.fill: parent
                gradient: Gradient {
                    GradientStop { position: 0; color: "#00000000" }
                    GradientStop { position: 1; color: "black" }
                }
            }
            Rectangle {
                x: root.current.hsvSaturation * field.width - radius
                y: (1 - root.current.hsvValue) * field.height - radius
                width: 2 * radius
                height: width
                radius: Theme.px(6)
                color: root.current
                border.width: 2
                border.color: root.current.hslLightness > 0.6 ? "black" : "white"
            }
            MouseArea {
                function pickAt(x: real, y: real): void {
                    const unit = share => Math.max(0, Math.min(1, share))
                    root.picked(Qt.hsva(root.hue, unit(x / width), unit(1 - y / height), 1))
                }

                objectName: "colourField"
                anchors.fill: parent
                onPressed: mouse => pickAt(mouse.x, mouse.y)
                onPositionChanged: mouse => pickAt(mouse.x, mouse.y)
            }
        }

        Slide {
            id: hueSlide

            Layout.fillWidth: true
            label: qsTr("Hue")
            stepSize: 1 / 72
            value: root.hue
            onMoved: {
                root.hue = Math.min(value, 1)
                root.picked(Qt.hsva(root.hue, root.current.hsvSaturation || 1, root.current.hsvValue || 1, 1))
            }
            background: Rectangle {
                y: (hueSlide.height - height) / 2
                width: hueSlide.width
                height: Theme.px(10)
                gradient: Gradient {
                    orientation: Gradient.Horizontal
                    GradientStop { position: 0; color: "#ff0000" }
                    GradientStop { position: 1 / 6; color: "#ffff00" }
                    GradientStop { position: 2 / 6; color: "#00ff00" }
                    GradientStop { position: 3 / 6; color: "#00ffff" }
                    GradientStop { position: 4 / 6; color: "#0000ff" }
                    GradientStop { position: 5 / 6; color: "#ff00ff" }
                    GradientStop { position: 1; color: "#ff0000" }
                }
            }
        }
    }
}
