#pragma once

#include "core/course/lesson.h"

namespace fragstack {

/// Whether the scene meets the step's goal. The engine runs it, so any state or order that gives
/// the result is right. A scene that Direct3D would reject never is.
bool meetsGoal(const LessonStep& step, const Scene& scene);

} // namespace fragstack
