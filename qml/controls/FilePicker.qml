import Fragstack

// A file dialog that starts where the user last had a scene.
FileChooser {
    visible: false
    startFolder: App.files.folder
}
