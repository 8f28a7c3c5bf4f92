import QtQuick
import QtQuick.Layouts
import Fragstack

// Asks for a name. The handler of named() closes it, or sets `refusal`.
Sheet {
    id: root

    required property string initial
    property string refusal

    signal named(name: string)

    wantedWidth: 380
    onOpened: {
        field.text = initial
        field.selectAll()
        field.forceActiveFocus()
    }

    Entry {
        id: field

        objectName: "nameField"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.controlHeight
        label: root.title
        invalid: root.refusal !== ""
        onAccepted: root.named(text)
    }
    Callout {
        Layout.fillWidth: true
        visible: root.refusal !== ""
        kind: Callout.Error
        text: root.refusal
    }

    buttons: [
        PushButton {
            text: qsTr("Cancel")
            onClicked: root.close()
        },
        PushButton {
            text: qsTr("Rename")
            primary: true
            onClicked: root.named(field.text)
        }
    ]
}
