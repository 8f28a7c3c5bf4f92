import QtQuick
import Fragstack

// Takes a session through all its steps, saves a picture of `subject` at each, and puts it back.
Item {
    id: root

    required property Item subject
    required property Session session
    property url file
    property list<int> steps
    property int taken: 0
    property int stepBefore: 0
    property bool finishedBefore: false
    readonly property bool running: steps.length > 0

    function save(file: url): void {
        root.file = file
        root.stepBefore = root.session.step
        root.finishedBefore = root.session.showsFinishedFrame
        root.session.showsFinishedFrame = false
        root.session.step = 0
        root.steps = root.session.stops
        root.taken = 0
        pictures.clear()
        Theme.capturing = true
        showNext()
    }

    function showNext(): void {
        root.session.step = root.steps[root.taken]
        if (root.session.masked)
            root.session.forward()
        waiting.restart()
    }

    function take(picture: var): void {
        if (!root.running)
            return
        pictures.add(picture)
        if (++root.taken < root.steps.length) {
            showNext()
        } else {
            stop()
            pictures.save(root.file)
        }
    }

    function stop(): void {
        waiting.stop()
        root.steps = []
        Theme.capturing = false
        root.session.showsFinishedFrame = root.finishedBefore
        root.session.step = root.stepBefore
    }

    visible: false
    Component.onDestruction: if (running) Theme.capturing = false

    StepPictures {
        id: pictures

        onSaved: message => App.noticed(message)
        onFailed: (heading, details) => App.failed(heading, details)
    }
    Timer {
        id: waiting

        interval: 40
        onTriggered: {
            if (pictures.isDrawn(root.subject))
                root.subject.grabToImage(result => root.take(result.image), Qt.size(2 * root.subject.width, 2 * root.subject.height))
            else
                restart()
        }
    }
    // It keeps clicks and keys from changing the scene on the way.
    Sheet {
        title: qsTr("Saving all steps…")
        visible: root.running
        wantedWidth: 320
        onClosed: if (root.running) root.stop()
        buttons: PushButton {
            text: qsTr("Cancel")
            onClicked: root.stop()
        }
    }
}
