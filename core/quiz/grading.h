#pragma once

#include "core/quiz/question.h"

namespace fragstack::quiz {

struct Grading {
    bool right = false;
    /// For each number, or each fragment's fate. Empty for a question with a goal.
    std::vector<bool> partsRight;
    /// The scene with the answer put in. On a grid, it follows the first pixel that is wrong.
    Scene scene;
    /// What that scene really gives.
    Values result;
    /// The slip that explains a wrong answer, if one does.
    std::optional<Misreading> misreading;
    /// Where to open the worked trace of `scene`: at the slip, or else at the start.
    Focus focus;
    int step = 0;
    /// The order is right, though it draws an opaque fragment after a translucent one.
    bool opaqueComesLate = false;
};

/// Runs the engine, so any order or state that really gives the result is right. An answer that is
/// not complete is wrong.
Grading grade(const Question& question, const Answer& answer);

/// What the reading gives for this scene, or would give with the slip; on a grid, row by row.
Values resultOf(Scene scene, const Reading& reading, std::optional<Slip> slip = {});

/// Whether the scene gives the question's result, or would give it with the slip.
bool reachesResult(const Question& question, Scene scene, std::optional<Slip> slip = {});

/// The answer to a question without a goal, as the engine or a student with the slip finds it.
Answer workOut(const Question& question, std::optional<Slip> slip = {});

/// Picks must be equal, and numbers within `tolerance`.
bool sameAnswer(const Answer& a, const Answer& b, double tolerance);

/// The answer that each slip leads to, where it is wrong, for a question without a goal. Several
/// may be alike.
std::vector<Mistake> findMistakes(const Question& question);

/// Every order, or every way to fill in the blanks. For Mend, those that change one setting.
std::vector<Answer> candidateAnswers(const Question& question);

} // namespace fragstack::quiz
