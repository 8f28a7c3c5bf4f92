#pragma once

#include "core/scene/reader.h"

#include <QStringList>

namespace fragstack {

struct SceneFile : SceneReading {
    QString path;

    /// One line each, with the file's name and the line.
    QStringList errors() const;
    QStringList warnings() const;
    /// The errors, and then the guess at the encoding if there was one, which may be their cause.
    QStringList failures() const;
};

SceneFile loadScene(const QString& path);

/// Returns a message if it failed; an existing file is then as it was.
[[nodiscard]] std::optional<QString> saveScene(const QString& path, const Scene& scene);

} // namespace fragstack
