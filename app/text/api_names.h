#pragma once

#include "core/state/names.h"

#include <QString>

namespace fragstack {

/// Prose with Direct3D's enum names put into another API's words. A paragraph that names an API is
/// about that API's own words, and stays as it is.
QString withApiNames(const QString& text, Vocabulary vocabulary);

} // namespace fragstack
