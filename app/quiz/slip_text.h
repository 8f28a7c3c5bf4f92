#pragma once

#include "app/text/wording.h"
#include "core/quiz/reading.h"

// Feedback that names a student's slip. All of it is plain text.
namespace fragstack {

/// The true rule in a few words, such as "SUBTRACT is source minus destination".
QString misconceptionTitle(Misconception misconception, const Wording& wording = {});

/// What the student probably did, and what happens instead, with the numbers of the fragment at
/// which the two part.
QString slipText(const Scene& scene, const Misreading& misreading, Focus focus = {},
                 const Wording& wording = {});

/// slipText(), then a sentence that sets the student's answer beside the right one. The two are
/// given as they should be shown.
QString slipFeedback(const Scene& scene, const Misreading& misreading, const QString& given,
                     const QString& right, Focus focus = {}, const Wording& wording = {});

/// "0.6", or "(0.5, 0.25, 0.5)" on the wording's colour scale.
QString valuesText(const Values& values, Quantity quantity, const Wording& wording = {});

} // namespace fragstack
