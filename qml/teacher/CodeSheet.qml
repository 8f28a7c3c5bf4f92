import QtQuick
import QtQuick.Layouts
import Fragstack

// The code at a size for a projector, with the settings that change it.
Sheet {
    id: root

    required property Session session
    required property CodeModel code
    property int group: 2
    // What the window leaves once the title and the buttons have their place.
    readonly property real room: Math.min((parent?.height ?? 0) - Theme.px(160), Theme.px(900))

    title: qsTr("The state as code")
    wantedWidth: 1500

    RowLayout {
        Layout.preferredHeight: root.room
        Layout.fillHeight: false
        spacing: Theme.px(6)

        ColumnLayout {
            Layout.fillWidth: true
            spacing: Theme.px(8)

            RowLayout {
                Layout.fillHeight: false

                Segments {
                    objectName: "largeApi"
                    options: Array.from(root.code.apis)
                    current: root.code.api
                    onChosen: index => root.code.api = index
                }
                Words {
                    objectName: "markedCount"
                    Layout.fillWidth: true
                    horizontalAlignment: Text.AlignRight
                    text: root.code.markedCount > 0 ? qsTr("Lines just changed: %1").arg(root.code.markedCount) : ""
                    size: Theme.small
                    color: Theme.caution
                }
            }
            CodeListing {
                Layout.fillWidth: true
                Layout.fillHeight: true
                code: root.code
                // As large as lets a line of about 75 characters fit.
                size: Math.max(Theme.body, Math.floor(width / Theme.px(47)))
            }
        }
        ColumnLayout {
            Layout.preferredWidth: Theme.px(340)
            Layout.fillWidth: false
            Layout.rightMargin: -Theme.padding
            spacing: Theme.px(8)

            Segments {
                objectName: "largeGroup"
                Layout.leftMargin: Theme.padding
                //: The groups of a state's settings.
                options: [qsTr("Depth"), qsTr("Stencil"), qsTr("Blend"), qsTr("More")]
                current: root.group
                onChosen: index => root.group = index
            }
            Scroller {
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.preferredHeight: 0

                SettingsForm {
                    session: root.session
                    keys: [["@depth", "@stencil", "@blend", "@more"][root.group]]
                }
            }
        }
    }

    buttons: [
        PushButton {
            objectName: "copyLargeCode"
            text: qsTr("Copy")
            iconName: "copy"
            onClicked: App.copyText(root.code.text())
        },
        PushButton {
            objectName: "closeCode"
            text: qsTr("Close")
            primary: true
            onClicked: root.close()
        }
    ]
}
