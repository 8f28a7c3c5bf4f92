pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// What the class is given: a line for each fragment, and one for the pixel if it matters.
GridLayout {
    id: root

    objectName: "slideGivens"
    rowSpacing: Theme.px(5)
    columnSpacing: Theme.gap

    Repeat {
        model: Presenter.givens

        Row {
            id: who

            required property int index
            required property string name
            required property color swatch

            Layout.row: index
            Layout.column: 0
            spacing: Theme.px(6)

            Swatch {
                anchors.verticalCenter: parent.verticalCenter
                color: who.swatch
                size: 24
            }
            Words {
                objectName: "givenName"
                width: Math.min(implicitWidth, Theme.px(170))
                text: who.name
                size: 19
                weight: Font.DemiBold
                usersText: true
            }
        }
    }
    Repeat {
        model: Presenter.givens

        Row {
            id: what

            required property int index
            required property list<string> labels
            required property list<string> values
            required property bool stored

            Layout.row: index
            Layout.column: 1
            spacing: Theme.gap

            Repeat {
                model: what.labels.length

                Row {
                    id: fact

                    required property int index

                    spacing: Theme.px(4)

                    Words {
                        anchors.verticalCenter: parent.verticalCenter
                        text: what.labels[fact.index] ?? ""
                        size: 15
                        color: Theme.muted
                    }
                    Words {
                        text: what.values[fact.index] ?? ""
                        leftPadding: Theme.px(4)
                        rightPadding: leftPadding
                        size: 19
                        code: true

                        Rectangle {
                            anchors.fill: parent
                            z: -1
                            radius: Theme.px(5)
                            color: what.stored ? Theme.stored : Theme.source
                        }
                    }
                }
            }
        }
    }
}
