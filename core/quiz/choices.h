#pragma once

#include "core/quiz/question.h"

namespace fragstack::quiz {

/// A question as multiple choice, for a medium that cannot carry its own kind.
struct Choices {
    /// Exactly one is right. The others are its mistakes, filled up with near misses.
    std::vector<Answer> options;
    int right = 0;
};

/// At most `count` options, in an order that is the same every time. For Mend, each changes one
/// setting.
Choices choicesFor(const Question& question, int count = 4);

} // namespace fragstack::quiz
