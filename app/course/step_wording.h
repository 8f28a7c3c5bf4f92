#pragma once

#include "app/course/markdown.h"
#include "app/course/script.h"
#include "core/course/lesson.h"

namespace fragstack {

/// "0.5", or "(1, 0, 0.5)" for several numbers.
QString formatNumbers(const Values& numbers, int decimals = 4);

/// Fills a step's placeholders from the engine. It refers to the step.
ValueSource valuesOf(const LessonStep& step);

/// What a prediction offers to pick from, as plain text. Empty if its answer is typed.
QStringList choiceLabels(const LessonStep& step, const Script& script);
/// The label of each field that a typed answer has.
QStringList fieldLabels(const Prediction& prediction);

/// Gives the draws and states the names that they have in the script's language.
Scene withNames(Scene scene, const QMap<QString, QString>& names);
/// The renaming that takes a scene from one script's names to another's.
QMap<QString, QString> renaming(const Scene& original, const Script& from, const Script& to);

} // namespace fragstack
