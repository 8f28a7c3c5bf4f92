#pragma once

#include "app/text/wording.h"
#include "core/verify/comparison.h"

namespace fragstack {

/// Where two engines differ, and by how much.
QString describe(const Difference& difference);

/// Why a difference is no fault.
QString describe(Latitude latitude);

/// The counts, then each allowance that was used, then the worst difference: a sentence a line.
QStringList describe(const Comparison& comparison);

} // namespace fragstack
