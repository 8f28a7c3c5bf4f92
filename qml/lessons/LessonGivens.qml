pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// What a prediction starts from: the marked pixel, and the fragments on their way to it.
Panel {
    id: root

    required property LessonPlayer player
    readonly property int count: player.givens.count
    readonly property int columns: count === 4 ? 2 : 3

    objectName: "givens"
    title: qsTr("About to happen at the marked pixel")

    FitBox {
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.px(root.count > root.columns ? 290 : 160)
        largest: 1.2
        natural: Qt.size(row.implicitWidth, row.implicitHeight)

        Grid {
            id: row

            columns: root.columns
            verticalItemAlignment: Grid.AlignVCenter
            spacing: Theme.gap

            Repeat {
                model: root.player.givens

                Row {
                    id: given

                    required property int index
                    required property string name
                    required property color swatch
                    required property list<string> labels
                    required property list<string> values
                    required property bool stored

                    spacing: Theme.gap

                    Icon {
                        anchors.verticalCenter: parent.verticalCenter
                        name: given.index === 1 && root.count === 2 ? "arrowLeft" : ""
                        color: Theme.muted
                    }
                    Rectangle {
                        anchors.verticalCenter: parent.verticalCenter
                        implicitWidth: Math.max(facts.implicitWidth + 2 * facts.x, Theme.px(130))
                        implicitHeight: facts.implicitHeight + 2 * facts.y
                        radius: Theme.controlRadius
                        color: given.stored ? Theme.stored : Theme.source

                        Column {
                            id: facts

                            x: Theme.px(12)
                            y: Theme.px(12)
                            spacing: Theme.px(4)

                            Row {
                                spacing: Theme.px(8)

                                Swatch { color: given.swatch }
                                Words {
                                    anchors.verticalCenter: parent.verticalCenter
                                    width: Math.min(implicitWidth, Theme.px(160))
                                    text: given.name
                                    weight: Font.DemiBold
                                    usersText: true
                                }
                            }
                            Repeat {
                                model: given.labels.length

                                Row {
                                    id: fact

                                    required property int index

                                    spacing: Theme.px(8)

                                    Words {
                                        anchors.verticalCenter: parent.verticalCenter
                                        width: Math.max(implicitWidth, Theme.px(44))
                                        text: given.labels[fact.index] ?? ""
                                        size: Theme.small
                                    }
                                    Words {
                                        text: given.values[fact.index] ?? ""
                                        size: 16
                                        code: true
                                    }
                                }
                            }
                        }
                    }
                }
            }
        }
    }
}
