#pragma once

#include <QCoreApplication>

namespace fragstack {

/// The translation context of what is wrong with a lesson.
struct LessonCheck {
    Q_DECLARE_TR_FUNCTIONS(LessonCheck)
};

} // namespace fragstack
