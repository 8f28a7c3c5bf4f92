#pragma once

#include "core/course/lesson.h"
#include "core/course/lesson_fault.h"

namespace fragstack {

/// Gives the scene that a step names, or nothing if the file cannot be used.
using SceneSource = std::function<std::optional<Scene>(const std::string& fileName)>;

/// Reads lesson.json from UTF-8 text. Throws an InputError or a LessonFault at the first fault.
Lesson readLesson(std::string text, const SceneSource& scenes);

} // namespace fragstack
