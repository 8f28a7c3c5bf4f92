pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// The trace of the answered question, in the workbench's own panels.
StepKeys {
    id: root

    onPlayWanted: stepper.togglePlay()

    ColumnLayout {
        anchors.fill: parent
        spacing: Theme.gap

        StageStrip {
            Layout.fillWidth: true
            session: root.session
        }
        StepCard {
            Layout.fillWidth: true
            Layout.fillHeight: true
            session: root.session
        }
        Holder {
            Layout.fillWidth: true
            Layout.preferredHeight: (item as HistoryPanel)?.heightFor(6) ?? 0
            active: root.height > Theme.px(690)
            visible: active
            sourceComponent: HistoryPanel {
                session: root.session
                showsFinal: false
            }
        }
        Stepper {
            id: stepper

            Layout.fillWidth: true
            session: root.session
        }
    }
}
