#pragma once

#include <QFileInfo>

#include <optional>

namespace fragstack {

/// The folder that a path means, if it is a folder or a lesson.json. Any other path is a scene's.
inline std::optional<QString> lessonFolderAt(const QString& path) {
    const QFileInfo file(path);
    if (file.isDir())
        return path;
    if (file.fileName().compare(u"lesson.json", Qt::CaseInsensitive) == 0)
        return file.path();
    return std::nullopt;
}

} // namespace fragstack
