import QtQuick
import QtQuick.Layouts
import Fragstack

// Asks for a question's code.
Sheet {
    id: root

    required property PracticeModel practice
    property string refusal

    function submit(): void {
        root.refusal = root.practice.openCode(field.text)
        if (root.refusal === "")
            root.close()
    }

    title: qsTr("Open a question by its code")
    wantedWidth: 400
    onOpened: field.forceActiveFocus()

    Paragraph {
        Layout.fillWidth: true
        content: qsTr("A code gives the same question on every computer, so you can work on it with a friend or a teacher.")
        color: Theme.muted
    }
    Entry {
        id: field

        objectName: "codeField"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.px(42)
        label: root.title
        placeholderText: "XXXX-XXXX"
        size: Theme.headline
        code: true
        invalid: root.refusal !== ""
        inputMethodHints: Qt.ImhLatinOnly | Qt.ImhNoPredictiveText
        onTextEdited: root.refusal = ""
        onAccepted: root.submit()
    }
    Callout {
        objectName: "codeRefusal"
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
            objectName: "openCode"
            text: qsTr("Open")
            primary: true
            onClicked: root.submit()
        }
    ]
}
