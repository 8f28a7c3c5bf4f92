#pragma once

#include "app/files/save_file.h"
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

/// Decodes UTF-8 and UTF-16, with or without a byte-order mark, and UTF-32 with one. Other bytes
/// are taken for the Windows code page of `language`.
TextFile decodeText(const QByteArray& bytes, const QString& language);

/// Reads at most 4 MiB, and decodes them for `language`, or else for the interface's.
TextFile readTextFile(const QString& path, const QString& language = {});

} // namespace fragstack
