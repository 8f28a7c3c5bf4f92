pragma ComponentBehavior: Bound
import QtQuick
import Fragstack

// What the strokes of the "rejected" view mean.
Flow {
    spacing: Theme.gap

    Repeat {
        //: Why a fragment was rejected.
        model: [qsTr("mask or alpha test"), qsTr("depth bounds"), qsTr("stencil"), qsTr("depth")]

        Row {
            id: entry

            required property int index
            required property string modelData

            spacing: Theme.px(4)

            Image {
                anchors.verticalCenter: parent.verticalCenter
                source: "image://icon/hatch/" + (entry.index + 1)
                sourceSize.width: Theme.px(16)
                sourceSize.height: Theme.px(16)
            }
            Words {
                text: entry.modelData
                size: Theme.small
                color: Theme.muted
            }
        }
    }
}
