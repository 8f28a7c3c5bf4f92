pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// One setting: its label, the control for its kind, and whatever is wrong with it.
// A control that has no effect is greyed but still works, so that a state can be set up in any order.
ColumnLayout {
    id: root

    required property SettingsModel settings
    required property string key
    required property string label
    required property int kind
    required property real amount
    required property list<string> texts
    required property list<string> options
    required property color tint
    required property int bitCount
    required property bool optional
    required property bool present
    required property bool idle
    required property string reason
    required property string issue
    required property bool issueIsError
    property int labelWidth: Theme.px(96)
    property string refusal
    readonly property bool isSwitch: kind === SettingsModel.Toggle || optional
    readonly property bool hasControl: kind > SettingsModel.Toggle && present
    readonly property bool labelAbove: kind === SettingsModel.Bits || texts.length > 3

    spacing: Theme.px(3)
    onKeyChanged: refusal = ""
    onTextsChanged: refusal = ""

    Words {
        Layout.fillWidth: true
        Layout.topMargin: Theme.px(4)
        visible: root.kind === SettingsModel.Heading
        text: root.label
        weight: Font.DemiBold
        color: root.idle ? Theme.muted : Theme.ink
    }
    Paragraph {
        Layout.fillWidth: true
        visible: root.reason !== ""
        content: root.reason
        size: Theme.small
        color: Theme.muted
    }
    Toggle {
        objectName: root.optional ? root.key + ".present" : root.isSwitch ? root.key : ""
        Layout.fillWidth: true
        visible: root.isSwitch
        opacity: root.idle ? 0.6 : 1
        text: root.label
        on: root.optional ? root.present : root.amount !== 0
        onClicked: root.optional ? root.settings.setPresent(root.key, !on) : root.settings.set(root.key, on ? 0 : 1)
    }
    GridLayout {
        visible: root.hasControl
        opacity: root.idle ? 0.6 : 1
        columns: root.labelAbove ? 1 : 2
        columnSpacing: Theme.px(6)
        rowSpacing: Theme.px(2)

        Paragraph {
            Layout.preferredWidth: root.labelAbove ? -1 : root.labelWidth
            Layout.fillWidth: root.labelAbove
            visible: !root.optional
            content: root.label
            lineHeight: 1
        }
        Holder {
            Layout.fillWidth: true
            active: root.hasControl
            sourceComponent: root.kind === SettingsModel.Choice ? choice : root.kind === SettingsModel.Channels ? channels : numbers
        }
    }
    Callout {
        objectName: root.key + ".issue"
        Layout.fillWidth: true
        visible: text !== ""
        text: root.refusal || root.issue
        kind: root.issueIsError || root.refusal !== "" ? Callout.Error : Callout.Warning
    }

    Component {
        id: choice

        Choice {
            objectName: root.key
            label: root.label
            options: root.options
            current: root.amount
            //: A state that is none of the presets.
            placeholder: qsTr("Custom")
            code: !root.key.endsWith("Preset") && root.key !== "face"
            onChosen: index => root.settings.set(root.key, index)
        }
    }

    Component {
        id: channels

        Row {
            spacing: Theme.px(5)

            Repeat {
                model: ["R", "G", "B", "A"]

                PushButton {
                    required property int index
                    required property string modelData

                    objectName: root.key + "." + modelData
                    width: Theme.px(34)
                    text: modelData
                    small: true
                    chosen: (root.amount >> index & 1) !== 0
                    Accessible.name: root.label + " " + modelData
                    onClicked: root.settings.flip(root.key, index)
                }
            }
        }
    }

    Component {
        id: numbers

        SettingNumbers {
            settings: root.settings
            key: root.key
            label: root.label
            kind: root.kind
            amount: root.amount
            texts: root.texts
            tint: root.tint
            bitCount: root.bitCount
            onRefused: reason => root.refusal = reason
        }
    }
}
