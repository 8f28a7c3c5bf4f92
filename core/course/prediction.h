#pragma once

#include "core/course/lesson.h"

// Each function needs a step that has a prediction. An answer is the typed numbers, or the
// position of one choice.
namespace fragstack {

/// What the engine answers for a scene: the step's own, or a misconception's rewrite of it.
/// Empty if the scene gives no answer that the student could give.
Values answerIn(const LessonStep& step, const Scene& scene);

Values rightAnswer(const LessonStep& step);

/// Whether the student's answer is this one, within the step's tolerance.
bool sameAnswer(const LessonStep& step, const Values& given, const Values& answer);

/// The slip that leads to this wrong answer, if there is one.
std::optional<Misreading> slipBehind(const LessonStep& step, const Values& given);

/// The scene without the draws that the question is about, so that no view can show the answer.
Scene sceneBeforeAnswer(const LessonStep& step);

} // namespace fragstack
