#pragma once

#include "core/course/lesson_fault.h"

#include <QString>

namespace fragstack {

/// The cause, without the place.
QString describe(const LessonFault& fault);

} // namespace fragstack
