#pragma once

#include "app/course/lesson_folder.h"

namespace fragstack {

/// The built-in lessons, in the order of their folders' names.
const std::vector<LessonFolder>& course();

/// The position of the lesson with this id or this number, counted from 1; −1 if there is none.
int findLesson(const QString& idOrNumber);

} // namespace fragstack
