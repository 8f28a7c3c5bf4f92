#pragma once

#include "app/progress/progress.h"
#include "core/quiz/generator.h"

// What to ask next.
namespace fragstack {

struct PracticeWish {
    /// If absent, Practice chooses: in the course's order, and more often where answers were wrong.
    std::optional<quiz::Topic> topic;
    /// If absent, it follows the student's results in the topic.
    std::optional<int> level;
    /// Without a topic: take every topic alike, as an exam would.
    bool mixed = false;
};

struct PlannedQuestion {
    quiz::Code code;
    /// The earlier slip that the question comes back to, if any.
    std::optional<Misconception> returnsTo;
};

/// Rises with right answers, and steps back after two wrong ones in a row.
int suggestedLevel(const TopicProgress& topic);

/// Those that the student has slipped on and not yet put right.
std::vector<Misconception> openSlips(const Progress& progress);

/// About every second question comes back to an open slip, if the wish has room for one.
PlannedQuestion planQuestion(quiz::Random& random, const Progress& progress,
                             const PracticeWish& wish);

} // namespace fragstack
