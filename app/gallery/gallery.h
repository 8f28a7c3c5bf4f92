#pragma once

#include "app/text/views.h"
#include "core/scene/scene.h"

#include <QStringList>

namespace fragstack {

enum class GalleryGroup : std::uint8_t { Lecture, ThreeD };

/// A ready-made scene, with its words in the interface's language.
struct GalleryEntry {
    /// Its file is scenes/<id>.json.
    QString id;
    GalleryGroup group = GalleryGroup::Lecture;
    QString title;
    /// One sentence on what it shows.
    QString summary;
    /// What to try, and where a student's slides may say otherwise.
    QString note;
    /// The buffers to show side by side.
    QList<View::Kind> views{View::Color};
    /// Another entry that is worth comparing with this one, if any.
    QString partner;
    /// Whether it opens at its first step, as an exercise, and not at the finished frame.
    bool opensAtStart = false;
};

inline constexpr char kPracticeId[] = "practice";

QList<GalleryEntry> galleryEntries();

/// The entry's scene, with its title and names translated.
Scene galleryScene(const QString& id);

} // namespace fragstack
