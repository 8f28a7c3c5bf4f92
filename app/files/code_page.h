#pragma once

#include <QString>

#include <optional>

namespace fragstack {

/// A legacy encoding, as Windows has it.
struct CodePage {
    /// As messages and ICU name it.
    const char* name;
    unsigned number;
    const char* iconvName;
};

/// The one that Windows saves text in, where its user speaks this language.
CodePage codePageOf(const QString& language);

/// None if a byte is not valid there. Qt knows code pages only where it was built with ICU, and
/// elsewhere the system's converter does the work.
std::optional<QString> decodeCodePage(const CodePage& page, const QByteArray& bytes);
std::optional<QString> decodeWithSystem(const CodePage& page, const QByteArray& bytes);

} // namespace fragstack
