#pragma once

#include "app/models/lessons/lesson_player.h"

// The parts of the workbench that a lesson's step names, as the window's own types.
namespace fragstack {

QList<View::Kind> viewsOf(const LessonStep& step);
/// A bit for each LessonPlayer::Panel.
int panelsOf(const LessonStep& step);
Session::Tools toolsOf(const LessonStep& step);
QStringList settingsOf(const LessonStep& step);
LessonPlayer::DiagramPart diagramOf(const LessonStep& step);

} // namespace fragstack
