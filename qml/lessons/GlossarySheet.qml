pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The term that a link points to, or else the whole glossary.
Sheet {
    id: root

    property alias link: glossary.link

    objectName: "glossarySheet"
    title: qsTr("Glossary")
    wantedWidth: 560
    closePolicy: Sheet.CloseOnEscape | Sheet.CloseOnPressOutside
    buttons: [
        PushButton {
            objectName: "allTerms"
            visible: root.link !== ""
            text: qsTr("All terms")
            onClicked: {
                root.link = ""
                search.forceActiveFocus()
            }
        },
        PushButton {
            objectName: "closeGlossary"
            text: qsTr("Close")
            primary: true
            onClicked: root.close()
        }
    ]
    onOpened: if (link === "") search.forceActiveFocus()

    GlossaryModel {
        id: glossary

        language: App.preferences.language
        filter: search.text
    }
    // The search field must not move as the list grows shorter.
    Binding {
        target: root
        property: "height"
        when: root.link === ""
        value: Math.min(Theme.px(680), (root.parent?.height ?? 0) - 2 * Theme.gap)
    }

    Entry {
        id: search

        objectName: "glossarySearch"
        Layout.fillWidth: true
        visible: root.link === ""
        label: qsTr("Search the glossary")
        placeholderText: label
    }
    Repeat {
        model: glossary.rows

        ColumnLayout {
            id: term

            required property string title
            required property string definition

            spacing: Theme.px(2)

            Words {
                objectName: "term"
                Layout.fillWidth: true
                text: term.title
                size: 16
                weight: Font.DemiBold
            }
            Prose {
                Layout.fillWidth: true
                content: term.definition
                size: 15
                onLinkActivated: link => root.link = link
            }
        }
    }
    Paragraph {
        Layout.fillWidth: true
        visible: glossary.rows.count === 0
        content: qsTr("No term matches.")
        color: Theme.muted
    }
}
