pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// A setting's number fields, with the picker, slider or bits that go with them.
RowLayout {
    id: root

    required property SettingsModel settings
    required property string key
    required property string label
    required property int kind
    required property real amount
    required property list<string> texts
    required property color tint
    required property int bitCount

    signal refused(reason: string)

    spacing: Theme.px(4)

    T.AbstractButton {
        id: well

        objectName: root.key + ".picker"
        visible: root.kind === SettingsModel.Colour
        implicitWidth: Theme.rowHeight
        implicitHeight: Theme.rowHeight
        focusPolicy: Qt.StrongFocus
        Accessible.name: qsTr("Pick a colour")
        onClicked: picker.open()
        background: Swatch {
            color: root.tint

            FocusRing { visible: well.visualFocus }
        }

        OnDemand {
            id: picker

            sourceComponent: ColourPicker {
                current: root.tint
                onOpened: root.settings.session.beginGesture()
                onAboutToHide: root.settings.session.endGesture()
                onPicked: color => root.settings.pick(root.key, color)
            }
        }
    }

    Slide {
        objectName: root.key + ".slider"
        Layout.fillWidth: true
        Layout.rightMargin: Theme.px(4)
        visible: root.kind === SettingsModel.Slider
        label: root.label
        value: root.amount || 0
        onPressedChanged: pressed ? root.settings.session.beginGesture() : root.settings.session.endGesture()
        onMoved: root.settings.set(root.key, Math.round(value * 100) / 100)
    }

    Flow {
        Layout.fillWidth: true
        visible: root.kind === SettingsModel.Bits
        spacing: Theme.px(2)

        Repeat {
            model: root.bitCount

            PushButton {
                required property int index
                readonly property int bit: root.bitCount - 1 - index

                objectName: root.key + ".bit" + bit
                width: Theme.px(21)
                horizontalPadding: 0
                small: true
                chosen: (root.amount >>> bit & 1) !== 0
                text: chosen ? "1" : "0"
                Accessible.name: qsTr("%1, bit %2").arg(root.label).arg(bit)
                onClicked: root.settings.flip(root.key, bit)
            }
        }
    }

    Repeat {
        model: root.texts.length

        NumberEntry {
            required property int index

            objectName: root.key + "." + index
            Layout.fillWidth: root.kind === SettingsModel.Fields || root.kind === SettingsModel.Colour
            Layout.alignment: Qt.AlignTop
            label: root.kind === SettingsModel.Colour ? root.label + " " + "RGBA".charAt(index) : root.label
            shown: root.texts[index] ?? ""
            onTyped: text => root.refused(root.settings.type(root.key, index, text))
            onUndoWanted: root.settings.session.undo()
            onRedoWanted: root.settings.session.redo()
        }
    }
}
