#pragma once

#include <QString>

// Which file a name in a lesson means.
namespace fragstack {

/// The name as the folder spells it. A folder made on Windows or macOS may differ from its lesson
/// in letter case, in its slashes, or in how accents and Hangul are composed. A name that matches
/// nothing keeps its letters.
QString spellingIn(const QString& folder, const QString& name);

/// Why the name may not be opened, or an empty text. A missing file is for its reader to report.
QString refusal(const QString& folder, const QString& name);

} // namespace fragstack
