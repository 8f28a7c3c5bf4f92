#pragma once

#include "core/quiz/drafts.h"

#include <span>

namespace fragstack::quiz {

/// A slip that a generator sets a trap for, or none, and the lowest level at which it does.
struct Aim {
    std::optional<Slip> slip;
    int level = 1;
};

/// The first release's generators. A seed gives the same questions from an edition for ever, so new
/// generators go into a new one.
inline constexpr int kFirstEdition = 1;

struct Generator {
    Topic topic;
    Kind kind;
    Quantity quantity;
    Draft (*draft)(Random&, Brief);
    std::vector<Aim> aims;
    /// The first edition that has it.
    int edition = kFirstEdition;

    /// The seed takes its turn among those that the level allows.
    std::optional<Slip> aimFor(int level, int seed) const;
};

/// Codes count on each keeping its place and its questions: a changed one goes at the end.
std::span<const Generator> generators();

/// Absent if only a later version has the code's generator.
std::optional<Question> generate(Code code);

int newestEdition();

// These two choose from the first edition, and a Pool from any.

/// Any kind of question on the topic.
Code randomCode(Random& random, Topic topic, int level);

/// A question among whose mistakes is this misconception, at the level or the lowest above it that
/// has one.
Code codeTesting(Random& random, Misconception misconception, int level);

struct QuizRequest {
    /// Where one is absent, the quiz mixes all.
    std::optional<Topic> topic;
    std::optional<int> level;
    int count = 10;
    std::uint64_t seed = 0;
    int edition = kFirstEdition;
};

/// The same on every platform. Questions repeat only when a topic is running out of new ones.
std::vector<Question> makeQuiz(const QuizRequest& request);

} // namespace fragstack::quiz
