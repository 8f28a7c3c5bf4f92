import QtQuick
import Fragstack

Item {
    required property Session session
}
