import QtQuick
import Fragstack

// Steps with the keys that no control inside it has used. PageUp and PageDown suit a clicker.
FocusScope {
    id: root

    required property Session session
    property bool stepping: true

    signal playWanted

    Keys.onPressed: event => {
        if (!stepping || (event.modifiers & ~Qt.KeypadModifier))
            return
        if (event.key === Qt.Key_Right || event.key === Qt.Key_PageDown || event.key === Qt.Key_Space)
            session.forward()
        else if (event.key === Qt.Key_Left || event.key === Qt.Key_PageUp)
            session.back()
        else if (event.key === Qt.Key_Home)
            session.step = 0
        else if (event.key === Qt.Key_End)
            session.step = session.lastStep
        else if (event.key === Qt.Key_P)
            root.playWanted()
        else
            return
        event.accepted = true
    }

    // A click on nothing takes the focus away from a field, which commits it.
    MouseArea {
        id: ground

        anchors.fill: parent
        focus: true
        onPressed: ground.forceActiveFocus()
    }
}
