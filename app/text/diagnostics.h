#pragma once

#include "core/state/diagnostic.h"

#include <QString>

namespace fragstack {

/// The cause and the rule, without the place.
QString describe(const Diagnostic& diagnostic);

/// "scene.json:12: error: draws[0].color: …", as compilers write it.
QString describe(const Diagnostic& diagnostic, const QString& fileName);

/// The same layout, for a cause that is already in words.
QString describeAt(const QString& fileName, int line, bool isError, const MemberPath& path,
                   const QString& cause);

/// Fills %1, %2 and so on in one pass, so that an argument which itself holds "%2" stays as it is.
QString fillIn(const QString& sentence, const QStringList& arguments);

} // namespace fragstack
