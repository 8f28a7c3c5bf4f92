pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The selected draw's state as code for a graphics API.
Item {
    id: root

    required property Session session

    CodeModel {
        id: stateCode

        valueColor: Theme.accent
        session: root.session
    }

    ColumnLayout {
        anchors.fill: parent
        anchors.topMargin: Theme.px(4)
        spacing: Theme.px(6)

        RowLayout {
            Layout.fillHeight: false
            spacing: Theme.px(4)

            Choice {
                objectName: "codeApi"
                Layout.fillWidth: true
                label: qsTr("Graphics API")
                options: Array.from(stateCode.apis)
                current: stateCode.api
                onChosen: index => stateCode.api = index
            }
            PushButton {
                objectName: "copyCode"
                text: qsTr("Copy")
                iconName: "copy"
                small: true
                onClicked: App.copyText(stateCode.text())
            }
            ToolIcon {
                objectName: "enlargeCode"
                text: qsTr("Show the code large, beside its settings")
                iconName: "expand"
                flat: false
                onClicked: large.open()

                OnDemand {
                    id: large

                    sourceComponent: CodeSheet {
                        session: root.session
                        code: stateCode
                    }
                }
            }
        }
        CodeListing {
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.leftMargin: -Theme.px(6)
            Layout.rightMargin: -Theme.px(6)
            startsAtBody: true
            code: stateCode
        }
    }
}
