#pragma once

#include "app/text/wording.h"
#include "core/json/output.h"
#include "core/quiz/question.h"

namespace fragstack::quiz {

/// The list that `fragstack quiz --format json` prints, as docs/quizzes.md describes it.
JsonOutput toJson(const std::vector<Question>& quiz, const Wording& wording = {});

} // namespace fragstack::quiz
