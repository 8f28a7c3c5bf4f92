pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// What the marked pixel holds in the picture that is shown. A value lights up when it changes.
FitBox {
    id: root

    required property Session session
    readonly property bool stacked: width < Theme.px(420)

    component Value: Grid {
        id: value

        required property string label
        required property string text
        required property bool inLine

        visible: text !== ""
        columns: inLine ? 2 : 1
        columnSpacing: Theme.px(5)
        verticalItemAlignment: Grid.AlignVCenter

        Words {
            visible: text !== ""
            text: value.label
            color: Theme.muted
        }
        Words {
            objectName: "stored"
            text: value.text
            size: 19
            code: true
            weight: Font.Bold

            Flash { watched: value.text }
        }
    }

    objectName: "pixelNumbers"
    largest: 1
    natural: Qt.size(values.implicitWidth, values.implicitHeight)

    StoredModel {
        id: stored
        session: root.session
    }
    Grid {
        id: values

        columns: root.stacked ? 1 : 2
        columnSpacing: Theme.padding

        Row {
            spacing: Theme.px(6)

            Swatch {
                anchors.bottom: parent.bottom
                visible: stored.colorText !== ""
                color: stored.swatch
                size: 26

                Behavior on color {
                    enabled: Theme.moves
                    ColorAnimation { duration: Theme.travel }
                }
            }
            Value {
                label: root.stacked ? "" : qsTr("Colour")
                text: stored.colorText
                inLine: root.stacked
            }
        }
        Row {
            spacing: Theme.padding

            Value {
                label: qsTr("Depth")
                text: stored.depthText
                inLine: root.stacked
            }
            Value {
                label: qsTr("Stencil")
                text: stored.stencilText
                inLine: root.stacked
            }
        }
    }
}
