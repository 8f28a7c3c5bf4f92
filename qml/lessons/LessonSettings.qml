pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// The settings that a step hands out. Unlike a SettingsForm it shows no warnings, which would name
// the very fault that the student is asked to find.
Rectangle {
    id: root

    required property LessonPlayer player

    implicitHeight: column.height + 2 * column.y
    radius: Theme.controlRadius
    color: Theme.raised

    SettingsModel {
        id: form

        session: root.player.session
        keys: root.player.settings
    }

    Column {
        id: column

        x: Theme.px(12)
        y: Theme.gap
        width: root.width - 2 * x
        spacing: Theme.px(5)

        Repeat {
            model: form.rows

            Item {
                id: place

                required property var model

                width: column.width
                height: row.implicitHeight

                SettingRow {
                    id: row

                    width: place.width
                    settings: form
                    key: place.model.key
                    label: place.model.label
                    kind: place.model.kind
                    amount: place.model.amount
                    texts: place.model.texts
                    options: place.model.options
                    tint: place.model.tint
                    bitCount: place.model.bitCount
                    optional: place.model.optional
                    present: place.model.present
                    idle: place.model.idle
                    reason: place.model.reason
                    issue: place.model.issueIsError ? place.model.issue : ""
                    issueIsError: true
                }
            }
        }
    }
}
