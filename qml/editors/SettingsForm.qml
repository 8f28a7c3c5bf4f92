pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The settings with these keys, for the session's selected draw.
ColumnLayout {
    id: root

    required property Session session
    required property list<string> keys
    property int labelWidth: Theme.px(96)

    spacing: Theme.px(5)

    SettingsModel {
        id: form
        session: root.session
        keys: Array.from(root.keys)
    }

    Repeat {
        model: form.rows

        SettingRow {
            Layout.fillWidth: true
            settings: form
            labelWidth: root.labelWidth
        }
    }
}
