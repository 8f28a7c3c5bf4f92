#pragma once

#include "app/course/lesson_folder.h"

#include <memory>

namespace fragstack {

/// The built-in lessons, in the order of their folders' names.
const std::vector<LessonFolder>& course();

inline constexpr char kLectureId[] = "lecture";

/// The built-in lecture, which is no part of the numbered course.
const std::shared_ptr<const LessonFolder>& lecture();

/// The position of the lesson with this id or this number, counted from 1; −1 if there is none.
int findLesson(const QString& idOrNumber);

} // namespace fragstack
