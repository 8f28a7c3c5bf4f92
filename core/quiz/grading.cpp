#include "core/quiz/grading.h"

#include "core/scene/edits.h"

#include <algorithm>
#include <utility>

namespace fragstack::quiz {
namespace {

Pixel pixelAt(const Scene& scene, int index) {
    return {index % scene.framebuffer.width, index / scene.framebuffer.width};
}

Values valuesAtProbe(const Scene& scene, const Reading& reading, std::optional<Slip> slip) {
    const std::optional<Misreading> misreading =
        slip ? misread(scene, *slip, reading.focus()) : std::nullopt;
    return finalValues(misreading ? misreading->scene : scene, reading);
}

/// A fate that the question does not offer is past the end of its list.
std::vector<int> fatesIn(const Question& question, const Scene& run) {
    std::vector<int> picks(question.scene.draws.size());
    for (const FragmentTrace& fragment : traceProbe(run).fragments) {
        const auto listed =
            std::ranges::find(question.scene.draws, run.draws[fragment.draw].name, &Draw::name);
        const auto fate = std::ranges::find(question.fates, fragment.samples[0].outcome);
        picks[listed - question.scene.draws.begin()] =
            static_cast<int>(fate - question.fates.begin());
    }
    return picks;
}

/// Those that the scene leaves room for, at any pixel.
std::vector<Slip> possibleSlips(Scene scene, Focus focus) {
    std::vector<Slip> slips;
    for (int pixel = 0; pixel < scene.framebuffer.bounds().area(); ++pixel) {
        scene.probe = pixelAt(scene, pixel);
        for (const Misreading& misreading : misreadings(scene, focus))
            slips.push_back(misreading.slip);
    }
    std::ranges::sort(slips);
    slips.erase(std::ranges::unique(slips).begin(), slips.end());
    return slips;
}

std::optional<Slip> explain(const Question& question, const Answer& answer, const Scene& scene) {
    if (!question.hasGoal()) {
        for (const Mistake& mistake : question.mistakes) {
            if (sameAnswer(answer, mistake.answer, question.tolerance()))
                return mistake.slip;
        }
        return std::nullopt;
    }
    for (const Slip slip : possibleSlips(scene, question.reading.focus())) {
        // Sorting would excuse every order alike, so it says nothing about this one.
        const bool tells = question.kind != Kind::Order || slip != Slip::Sorted;
        if (tells && reachesResult(question, scene, slip))
            return slip;
    }
    return std::nullopt;
}

std::vector<bool> compareParts(const Question& question, const Answer& answer,
                               const Values& result) {
    std::vector<bool> right;
    if (question.kind == Kind::Survivors) {
        const std::vector<int> fates = fatesIn(question, question.scene);
        for (std::size_t i = 0; i < fates.size(); ++i)
            right.push_back(answer.picks[i] == fates[i]);
        return right;
    }
    const Values& expected = question.hasGoal() ? question.result : answer.numbers;
    for (std::size_t i = 0; i < result.size(); ++i)
        right.push_back(agree({expected[i]}, {result[i]}, question.tolerance()));
    return right;
}

/// A resolved colour may go wrong at any sample.
void locateSlip(Grading& grading) {
    const int samples = grading.scene.framebuffer.samples;
    for (int i = 0; i < samples; ++i) {
        const Focus focus{(grading.focus.sample + i) % samples, grading.focus.slot};
        if (const auto site = findSlip(grading.scene, *grading.misreading, focus)) {
            grading.focus = focus;
            grading.step = site->step;
            return;
        }
    }
}

} // namespace

Grading grade(const Question& question, const Answer& answer) {
    Grading grading{.scene = question.scene, .focus = question.reading.focus()};
    if (!isComplete(question, answer))
        return grading;
    Scene& scene = grading.scene = sceneWith(question, answer);
    grading.result = resultOf(scene, question.reading);
    const std::vector<bool> parts = compareParts(question, answer, grading.result);
    const auto firstWrong = std::find(parts.begin(), parts.end(), false);
    grading.right = firstWrong == parts.end();
    if (!question.hasGoal())
        grading.partsRight = parts;
    if (grading.right) {
        grading.opaqueComesLate = question.kind == Kind::Order && scene.framebuffer.depthStencil &&
                                  !std::ranges::is_partitioned(scene.draws, [&](const Draw& draw) {
                                      return !isTranslucent(scene, draw);
                                  });
        return grading;
    }
    if (question.onGrid())
        scene.probe = pixelAt(scene, static_cast<int>(firstWrong - parts.begin()));
    if (const std::optional<Slip> slip = explain(question, answer, scene))
        grading.misreading = misread(scene, *slip, grading.focus);
    if (grading.misreading)
        locateSlip(grading);
    return grading;
}

Values resultOf(Scene scene, const Reading& reading, std::optional<Slip> slip) {
    Values result;
    for (int pixel = 0; pixel < scene.framebuffer.bounds().area(); ++pixel) {
        scene.probe = pixelAt(scene, pixel);
        const Values values = valuesAtProbe(scene, reading, slip);
        result.insert(result.end(), values.begin(), values.end());
    }
    return result;
}

bool reachesResult(const Question& question, Scene scene, std::optional<Slip> slip) {
    auto expected = question.result.begin();
    for (int pixel = 0; pixel < scene.framebuffer.bounds().area(); ++pixel) {
        scene.probe = pixelAt(scene, pixel);
        const Values values = valuesAtProbe(scene, question.reading, slip);
        if (!agree(values, Values(expected, expected + std::ssize(values)), question.tolerance()))
            return false;
        expected += std::ssize(values);
    }
    return true;
}

Answer workOut(const Question& question, std::optional<Slip> slip) {
    if (question.takesNumbers())
        return {.numbers = resultOf(question.scene, question.reading, slip)};
    const std::optional<Misreading> misreading =
        slip ? misread(question.scene, *slip) : std::nullopt;
    return {.picks = fatesIn(question, misreading ? misreading->scene : question.scene)};
}

bool sameAnswer(const Answer& a, const Answer& b, double tolerance) {
    return a.picks == b.picks && agree(a.numbers, b.numbers, tolerance);
}

std::vector<Mistake> findMistakes(const Question& question) {
    std::vector<Mistake> mistakes;
    for (const Slip slip : possibleSlips(question.scene, question.reading.focus())) {
        Answer answer = workOut(question, slip);
        if (isComplete(question, answer) &&
            !sameAnswer(answer, question.solution, question.tolerance()))
            mistakes.push_back({slip, std::move(answer)});
    }
    return mistakes;
}

std::vector<Answer> candidateAnswers(const Question& question) {
    Answer start = startingAnswer(question);
    std::vector<Answer> answers;
    if (question.kind == Kind::Order) {
        do
            answers.push_back(start);
        while (std::ranges::next_permutation(start.picks).found);
        return answers;
    }
    const bool mends = question.kind == Kind::Mend;
    if (!mends)
        answers = {start};
    for (std::size_t i = 0; i < question.blanks.size(); ++i) {
        const std::vector<Answer> stems = mends ? std::vector{start} : std::exchange(answers, {});
        for (Answer stem : stems) {
            for (int option = 0; option < std::ssize(question.blanks[i].options); ++option) {
                stem.picks[i] = option;
                if (stem != start)
                    answers.push_back(stem);
            }
        }
    }
    return answers;
}

} // namespace fragstack::quiz
