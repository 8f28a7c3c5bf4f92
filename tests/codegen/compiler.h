#pragma once

#include "core/codegen/state_code.h"

#include <QStringList>

namespace fragstack::test {

/// One source file for many scenes. Scene i's functions are in the namespace scene<i>.
QString sourceFor(const std::vector<Scene>& scenes, Api api);

/// Runs the C++ compiler on the source, with warnings as errors. Returns what it printed, which is
/// nothing if all is well.
QString compile(const QString& source, const QStringList& options);

/// The folder of the compiler's own headers, such as stddef.h.
QString compilerHeaders();

} // namespace fragstack::test
