import QtQuick

// Use this, not Repeater. A Qt 6.4 layout keeps pointing at a removed child until it is next
// polished, and crashes if it is resized after that child's deletion. A call posted here runs
// before the deletion does.
Repeater {
    onItemRemoved: {
        if (parent)
            Qt.callLater(parent.ensurePolished) // qmllint disable
    }
}
