#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace fragstack {

/// Replaces the file in one step, or leaves it as it was. Returns a message if it failed.
[[nodiscard]] std::optional<QString> saveFile(const QString& path, const QByteArray& bytes);

/// The same for paths and their bytes, where either all files are replaced or none.
[[nodiscard]] std::optional<QString> saveFiles(const QList<std::pair<QString, QByteArray>>& files);

} // namespace fragstack
