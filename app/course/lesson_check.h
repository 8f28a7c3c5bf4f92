#pragma once

#include "app/course/script.h"
#include "core/course/lesson.h"

namespace fragstack {

/// What keeps a text from serving the lesson's steps.
QList<TextFault> checkScript(const Script& script, const Lesson& lesson);

/// Where a translation has drifted from the English that it was made from.
QList<TextFault> compareWithEnglish(const Script& translation, const Script& english);

/// Unpaired marks, and links to terms that the glossary lacks.
QList<TextFault> checkMarks(const Passage& passage);

} // namespace fragstack
