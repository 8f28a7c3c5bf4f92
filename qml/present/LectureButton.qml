import QtQuick
import Fragstack

PushButton {
    objectName: "giveLecture"
    text: qsTr("Present the lecture")
    hint: Keyboard.label("Ctrl+L")
    iconName: "screen"
    onClicked: Presenter.giveLecture()
}
