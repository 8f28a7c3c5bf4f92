#pragma once

#include "core/state/diagnostic.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace fragstack {

struct TextFile {
    /// Absent if the file cannot be read or decoded.
    std::optional<std::string> utf8;
    /// Why not, or a warning that the encoding was guessed.
    Diagnostics diagnostics;
};

/// Decodes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. Other bytes are taken for
/// the Windows code page of `language`.
TextFile decodeText(const QByteArray& bytes, const QString& language);

/// Reads at most 4 MiB, and decodes them for the interface's language.
TextFile readTextFile(const QString& path);

/// Replaces the file in one step, or leaves it as it was. Returns a message if it failed.
[[nodiscard]] std::optional<QString> saveFile(const QString& path, const QByteArray& bytes);

} // namespace fragstack
