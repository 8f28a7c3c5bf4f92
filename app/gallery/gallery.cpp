#include "app/gallery/gallery.h"

#include "app/files/scene_file.h"

#include <QCoreApplication>

namespace fragstack {
namespace {

struct Gallery {
    Q_DECLARE_TR_FUNCTIONS(Gallery)
};

} // namespace

QList<GalleryEntry> galleryEntries() {
    return {
        {.id = kPracticeId,
         .title = Gallery::tr("Four fragments, one pixel"),
         .summary = Gallery::tr("The lecture's practice: find the order, then the final colour."),
         .opensAtStart = true}};
}

Scene galleryScene(const QString& id) {
    Scene scene = loadScene(":/gallery/" + id + ".json").scene.value_or(Scene{});
    for (const GalleryEntry& entry : galleryEntries()) {
        if (entry.id == id)
            scene.title = entry.title.toStdString();
    }
    return scene;
}

} // namespace fragstack
