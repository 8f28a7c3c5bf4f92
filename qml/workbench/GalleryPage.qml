pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Fragstack

// Ready-made scenes. One click opens a scene in the workbench.
Scroller {
    id: root

    readonly property int columns: Math.max(2, Math.floor((width - 2 * inset) / Theme.px(215)))

    component Shelf: GridLayout {
        id: shelf

        property alias entries: repeater.model

        Layout.fillWidth: true
        Layout.bottomMargin: Theme.gap
        rowSpacing: Theme.px(14)
        columnSpacing: Theme.px(14)

        Repeat {
            id: repeater

            GalleryCard {
                Layout.preferredWidth: Math.floor((shelf.Layout.maximumWidth - (shelf.columns - 1) * shelf.columnSpacing) / shelf.columns)
                Layout.fillHeight: true
                columns: shelf.columns
                onClicked: App.openFromGallery(sceneId)
            }
        }
    }

    function focusFirstCard(): void {
        lecture.nextItemInFocusChain().forceActiveFocus(Qt.TabFocusReason)
    }

    objectName: "galleryPage"
    inset: Theme.px(24)
    spacing: Theme.gap
    Keys.onDownPressed: focusFirstCard()
    Keys.onRightPressed: focusFirstCard()

    GalleryModel {
        id: gallery
        preferences: App.preferences
    }

    RowLayout {
        Layout.topMargin: Theme.px(14)

        Words {
            Layout.fillWidth: true
            text: qsTr("From the lecture")
            size: Theme.headline
            weight: Font.DemiBold
        }
        LectureButton { id: lecture }
    }
    Shelf {
        Layout.maximumWidth: root.width - 2 * root.inset
        columns: root.columns
        entries: gallery.lecture
    }
    Words {
        text: qsTr("In 3D")
        size: Theme.headline
        weight: Font.DemiBold
    }
    Shelf {
        Layout.maximumWidth: root.width - 2 * root.inset
        columns: root.columns
        entries: gallery.threeD
    }
}
