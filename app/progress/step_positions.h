#pragma once

#include "app/progress/progress.h"

#include <QStringList>

// From version 1 of the progress file, which named a lesson's steps by their positions.
namespace fragstack {

/// Stands for a step until its lesson's ids are known. No id can look like it.
QString positionName(int position);

/// Gives each step that is still named by its position the id at that place, if there is one.
void nameSteps(LessonProgress& lesson, const QStringList& stepIds);

/// A built-in lesson's steps as they were when version 1 was written. None for a teacher's lesson.
QStringList firstReleasesSteps(const QString& lessonId);

} // namespace fragstack
