import QtQuick
import QtQuick.Layouts
import Fragstack

Sheet {
    id: root

    readonly property list<int> percents: [90, 100, 115, 130, 150]

    component Title: Words {
        Layout.fillWidth: true
        Layout.bottomMargin: -Theme.px(5)
        weight: Font.DemiBold
    }
    component Remark: Paragraph {
        Layout.fillWidth: true
        Layout.topMargin: -Theme.px(4)
        size: Theme.small
        color: Theme.muted
    }

    title: qsTr("Theme, text size and names")

    Title { text: qsTr("Theme") }
    Segments {
        objectName: "theme"
        //: Themes.
        options: [qsTr("Light"), qsTr("Dark")]
        current: App.preferences.dark ? 1 : 0
        onChosen: index => App.preferences.dark = index === 1
    }
    Toggle {
        objectName: "motion"
        Layout.fillWidth: true
        text: qsTr("Show each step with motion")
        switchFirst: true
        on: App.preferences.motion
        onClicked: App.preferences.motion = !on
    }
    Title { text: qsTr("Text size") }
    Segments {
        objectName: "textSize"
        options: Array.from(root.percents).map(percent => percent + "%")
        current: Array.from(root.percents).indexOf(App.preferences.textPercent)
        onChosen: index => App.preferences.textPercent = root.percents[index]
    }
    Remark { content: qsTr("Text grows only as far as the window has room for it.") }
    Title { text: qsTr("Names") }
    Segments {
        objectName: "names"
        options: ["Direct3D", "OpenGL", "Vulkan", "WebGPU"]
        current: App.preferences.vocabulary
        onChosen: index => App.preferences.vocabulary = index
    }
    Remark { content: qsTr("Factors, functions and formats are shown in this API's words. The rules stay Direct3D's.") }

    buttons: PushButton {
        objectName: "closePreferences"
        text: qsTr("Close")
        primary: true
        onClicked: root.close()
    }
}
