import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Fragstack

// A dialog: a title, a column that scrolls if it must, and a row of buttons.
T.Popup {
    id: root

    required property string title
    property real wantedWidth: 460
    default property alias content: body.content
    property alias buttons: buttonRow.data

    parent: T.Overlay.overlay
    anchors.centerIn: parent
    width: Math.min(Theme.px(wantedWidth), (parent?.width ?? 0) - 2 * Theme.gap)
    height: Math.min(column.implicitHeight + topPadding + bottomPadding, (parent?.height ?? 0) - 2 * Theme.gap)
    verticalPadding: Theme.px(18)
    modal: true
    focus: true
    closePolicy: T.Popup.CloseOnEscape
    background: PopupFrame {}
    T.Overlay.modal: Rectangle { color: Theme.shade }

    ColumnLayout {
        id: column

        anchors.fill: parent
        spacing: Theme.gap
        Accessible.role: Accessible.Dialog
        Accessible.name: root.title

        Paragraph {
            Layout.fillWidth: true
            Layout.leftMargin: body.inset
            Layout.rightMargin: body.inset
            content: root.title
            size: Theme.lead
            weight: Font.DemiBold
        }
        Scroller {
            id: body

            Layout.fillWidth: true
            Layout.fillHeight: true
            inset: Theme.px(20)
            spacing: Theme.gap
        }
        RowLayout {
            id: buttonRow

            Layout.alignment: Qt.AlignRight
            Layout.leftMargin: body.inset
            Layout.rightMargin: body.inset
            Layout.fillWidth: false
            Layout.fillHeight: false
            spacing: Theme.px(8)
        }
    }
}
