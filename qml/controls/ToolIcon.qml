import Fragstack

// A small, quiet button that shows only an icon.
PushButton {
    iconOnly: true
    flat: true
    small: true
}
