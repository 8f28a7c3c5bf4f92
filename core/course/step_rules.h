#pragma once

#include "core/course/lesson.h"
#include "core/course/lesson_fault.h"

namespace fragstack {

/// Plays every step on the engine, and lists those that a student could not finish or need not.
std::vector<LessonFault> checkSteps(const Lesson& lesson);

} // namespace fragstack
