#include "core/quiz/choices.h"

#include "core/quiz/grading.h"
#include "core/quiz/random.h"

#include <algorithm>
#include <cmath>

namespace fragstack::quiz {
namespace {

/// Another value of the same sort, so that a near miss does not stand out.
double nearbyNumber(const Question& question, double value, Random& random) {
    if (question.onGrid() && !random.oneIn(4))
        return random.pick(question.result);
    const double steps = random.pick({-2.0, -1.0, 1.0, 2.0});
    if (!std::isfinite(value))
        return steps;
    if (question.reading.quantity == Quantity::Stencil)
        return std::clamp(value + steps, 0.0, 255.0);
    if (question.reading.quantity == Quantity::Depth)
        return std::clamp(value + steps / 10, 0.0, 1.0);
    if (question.tolerance() == 0)
        return std::abs(value + steps);
    return value < 0 || value > 1 ? value + steps / 4 : std::clamp(value + steps / 4, 0.0, 1.0);
}

std::vector<Answer> nearMisses(const Question& question, Random& random) {
    if (question.hasGoal()) {
        std::vector<Answer> candidates = candidateAnswers(question);
        random.shuffle(candidates);
        return candidates;
    }
    // One part of the right answer or of a mistake is changed. From the right one alone, the
    // option that the others have most in common with would give it away.
    constexpr int kTries = 60;
    std::vector<Answer> misses{question.solution};
    for (const Mistake& mistake : question.mistakes)
        misses.push_back(mistake.answer);
    for (int i = 0; i < kTries; ++i) {
        Answer miss = random.pick(misses);
        if (question.takesNumbers()) {
            double& number = miss.numbers[random.below(std::ssize(miss.numbers))];
            number = nearbyNumber(question, number, random);
        } else {
            int& fate = miss.picks[random.below(std::ssize(miss.picks))];
            fate = random.below(std::ssize(question.fates));
        }
        misses.push_back(std::move(miss));
    }
    return misses;
}

} // namespace

Choices choicesFor(const Question& question, int count) {
    Random random(question.code ? question.code->seed : question.scene.drawCount());
    std::vector<Answer> options{question.solution};
    const auto offer = [&](const Answer& answer) {
        const auto isAlike = [&](const Answer& option) {
            return sameAnswer(option, answer, 2 * question.tolerance());
        };
        if (std::ssize(options) < count && std::ranges::none_of(options, isAlike) &&
            !grade(question, answer).right)
            options.push_back(answer);
    };
    for (const Mistake& mistake : question.mistakes)
        offer(mistake.answer);
    for (const Answer& miss : nearMisses(question, random))
        offer(miss);
    options.erase(options.begin());
    random.shuffle(options);
    const int right = random.below(std::ssize(options) + 1);
    options.insert(options.begin() + right, question.solution);
    return {std::move(options), right};
}

} // namespace fragstack::quiz
