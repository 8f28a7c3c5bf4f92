import QtQuick

// restart() triggers it once, after the current event and all its bindings have run.
Timer {
    interval: 0
}
