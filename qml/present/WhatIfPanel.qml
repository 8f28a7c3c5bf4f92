pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// The settings that matter at this step, and the chosen one's values. A dot marks the slide's own.
Rectangle {
    id: root

    required property WhatIf model

    objectName: "whatIfPanel"
    radius: Theme.radius
    color: Theme.panel
    border.color: Theme.accent

    FitBox {
        id: settings

        anchors { left: parent.left; top: parent.top; leftMargin: Theme.gap; topMargin: Theme.px(4) }
        width: Math.min(tabs.implicitWidth, scope.x - 2 * Theme.gap)
        height: Theme.px(30)
        largest: 1
        natural: Qt.size(tabs.implicitWidth, tabs.implicitHeight)

        Row {
            id: tabs

            spacing: Theme.px(2)

            Repeat {
                model: root.model.settings

                PushButton {
                    required property int index
                    required property string label
                    required chosen

                    objectName: "whatIf.setting." + index
                    focusPolicy: Qt.NoFocus
                    text: label
                    flat: true
                    horizontalPadding: Theme.px(7)
                    onClicked: root.model.chooseSetting(index)
                }
            }
        }
    }
    Toggle {
        id: scope

        objectName: "whatIf.all"
        anchors { right: parent.right; rightMargin: Theme.gap; verticalCenter: settings.verticalCenter }
        focusPolicy: Qt.NoFocus
        //: A is a key.
        text: qsTr("All draws (A)")
        on: root.model.allDraws
        onClicked: root.model.allDraws = !on
    }
    Item {
        id: room

        anchors { left: parent.left; right: parent.right; top: settings.bottom; bottom: hint.top; margins: Theme.gap }
        anchors.topMargin: Theme.px(4)
        anchors.bottomMargin: 0

        FitBox {
            anchors.fill: parent
            largest: 1
            natural: Qt.size(options.width, options.implicitHeight)

            Flow {
                id: options

                width: room.width
                spacing: Theme.px(4)

                Repeat {
                    model: root.model.options

                    PushButton {
                        required property int index
                        required property string label
                        required property bool original
                        required chosen

                        objectName: "whatIf.option." + index
                        focusPolicy: Qt.NoFocus
                        text: (index < 9 ? `${index + 1}:  ` : "") + label + (original ? " •" : "")
                        small: true
                        onClicked: root.model.chooseOption(index)
                    }
                }
            }
        }
    }
    Words {
        id: hint

        anchors { left: parent.left; right: parent.right; bottom: parent.bottom; margins: Theme.gap; bottomMargin: Theme.px(3) }
        text: root.model.options.count === 0 ? qsTr("There is no draw to change.")
            : root.model.allDraws ? qsTr("Changes all draws. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.")
            //: %1 is a draw's name.
            : qsTr("Changes only %1. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.").arg(root.model.drawName.slice(0, 24))
        color: Theme.muted
    }
}
