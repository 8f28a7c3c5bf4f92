#include "app/models/shell/gallery_model.h"

#include "app/files/image_file.h"
#include "app/gallery/gallery.h"
#include "app/text/api_names.h"

namespace fragstack {

void GalleryModel::setPreferences(Preferences* preferences) {
    m_preferences = preferences;
    if (preferences) {
        connect(preferences, &Preferences::wordingChanged, this, &GalleryModel::refresh);
        refresh();
    }
    Q_EMIT preferencesChanged();
}

void GalleryModel::refresh() {
    QList<GalleryRow> lecture;
    QList<GalleryRow> threeD;
    QString undrawn;
    for (const GalleryEntry& entry : galleryEntries()) {
        (entry.group == GalleryGroup::Lecture ? lecture : threeD) << GalleryRow{
            entry.id, entry.title, withApiNames(entry.summary, m_preferences->wording().vocabulary),
            m_thumbnails.value(entry.id)};
        if (undrawn.isEmpty() && !m_thumbnails.contains(entry.id))
            undrawn = entry.id;
    }
    m_lecture.assign(lecture);
    m_threeD.assign(threeD);
    if (undrawn.isEmpty())
        return;
    m_drawing.request([this, undrawn, scene = galleryScene(undrawn)](const CancelFlag&) {
        return [this, undrawn,
                thumbnail = toImage(colorPicture(render(scene), 0), scene.framebuffer)] {
            m_thumbnails[undrawn] = thumbnail;
            refresh();
        };
    });
}

} // namespace fragstack
