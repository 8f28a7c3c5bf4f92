pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The form of an export.
ColumnLayout {
    id: root

    required property ExportForm form
    property string refusal

    component Heading: Words {
        Layout.fillWidth: true
        Layout.topMargin: Theme.px(6)
        weight: Font.DemiBold
    }
    component Remark: Paragraph {
        Layout.fillWidth: true
        size: Theme.small
        color: Theme.muted
    }

    spacing: Theme.px(5)

    Segments {
        objectName: "exportFormat"
        options: [qsTr("PDF worksheet"), "Moodle XML", "GIFT"]
        current: root.form.format
        onChosen: index => root.form.format = index
    }
    Remark {
        content: [qsTr("To print, with a separate answer key that has the worked steps."),
                  qsTr("For Moodle's question bank, with feedback on common mistakes."),
                  qsTr("A text file for Moodle. Most questions become multiple choice.")][root.form.format]
    }

    Heading { text: qsTr("Title") }
    Entry {
        objectName: "exportTitle"
        Layout.fillWidth: true
        label: qsTr("Title")
        placeholderText: root.form.defaultTitle
        maximumLength: 200
        onTextChanged: root.form.title = text
    }

    Heading { text: qsTr("Topics") }
    Flow {
        Layout.fillWidth: true
        spacing: Theme.px(4)

        PushButton {
            objectName: "exportTopic.all"
            //: All topics.
            text: qsTr("All")
            small: true
            chosen: root.form.topics === 0
            onClicked: root.form.topics = 0
        }
        Repeat {
            model: root.form.topicNames

            PushButton {
                required property int index
                required property string modelData

                objectName: "exportTopic." + index
                text: modelData
                small: true
                chosen: (root.form.topics & 1 << index) !== 0
                onClicked: root.form.toggleTopic(index)
            }
        }
    }

    GridLayout {
        rows: 2
        flow: GridLayout.TopToBottom
        rowSpacing: root.spacing
        columnSpacing: Theme.px(18)

        Heading { text: qsTr("Level") }
        Segments {
            objectName: "exportLevel"
            //: Questions of every level.
            options: [qsTr("Mixed"), "1", "2", "3"]
            current: root.form.level
            onChosen: index => root.form.level = index
        }
        Heading { text: qsTr("Questions") }
        NumberEntry {
            objectName: "exportCount"
            label: qsTr("Questions")
            shown: root.form.count
            onTyped: text => root.refusal = root.form.enter(ExportForm.Count, text)
        }
        //: Versions of a worksheet, with different numbers.
        Heading { text: qsTr("Variants") }
        NumberEntry {
            objectName: "exportVariants"
            label: qsTr("Variants")
            shown: root.form.variants
            onTyped: text => root.refusal = root.form.enter(ExportForm.Variants, text)
        }
    }
    Remark { content: qsTr("Each variant asks the same kinds of question, with other numbers.") }

    GridLayout {
        rows: 2
        flow: GridLayout.TopToBottom
        rowSpacing: root.spacing
        columnSpacing: Theme.px(18)

        Heading {
            Layout.fillWidth: false
            text: qsTr("Paper")
            opacity: paper.enabled ? 1 : 0.4
        }
        Segments {
            id: paper

            objectName: "exportPaper"
            enabled: root.form.format === 0
            //: The American paper size.
            options: ["A4", qsTr("Letter")]
            current: root.form.paper
            onChosen: index => root.form.paper = index
        }
        //: The number from which the same questions can be made again.
        Heading { text: qsTr("Seed") }
        RowLayout {
            spacing: Theme.px(8)

            NumberEntry {
                objectName: "exportSeed"
                Layout.preferredWidth: Theme.px(84)
                label: qsTr("Seed")
                shown: root.form.seed
                onTyped: text => root.refusal = root.form.enter(ExportForm.Seed, text)
            }
            Remark { content: qsTr("The same seed gives the same questions.") }
        }
    }
    Callout {
        objectName: "exportRefusal"
        Layout.fillWidth: true
        visible: root.refusal !== ""
        kind: Callout.Warning
        text: root.refusal
    }

    Toggle {
        objectName: "exportScene"
        Layout.fillWidth: true
        Layout.topMargin: Theme.px(8)
        switchFirst: true
        text: qsTr("Make the last question from the open scene")
        on: root.form.asksScene
        onClicked: root.form.asksScene = !on
    }
    Segments {
        objectName: "exportQuantity"
        Layout.leftMargin: Theme.px(42)
        enabled: root.form.asksScene
        //: The final value of the followed pixel that a question asks for.
        options: [qsTr("Final colour"), qsTr("Final depth"), qsTr("Final stencil value")]
        current: root.form.quantity
        onChosen: index => root.form.quantity = index
    }
}
