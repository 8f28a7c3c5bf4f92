#include "core/course/prediction.h"

#include "core/course/facts.h"

#include <algorithm>
#include <bit>

namespace fragstack {
namespace {

/// Finding a slip traces the pixel again for each draw that it changes.
constexpr int kMostDrawsDiagnosed = 100;

/// A rewrite may reorder the draws, so one that has left its place is found by its name.
int counterpart(const Scene& from, int draw, const Scene& to) {
    const std::string& name = from.draws[draw].name;
    const bool inPlace = name.empty() || (draw < to.drawCount() && to.draws[draw].name == name);
    return inPlace ? draw : findDraw(to, name);
}

int samplesWritten(std::span<const FragmentTrace> fragments) {
    std::uint32_t written = 0;
    for (const FragmentTrace& fragment : fragments) {
        for (std::size_t sample = 0; sample < fragment.samples.size(); ++sample)
            written |= (fragment.samples[sample].outcome == Outcome::Written ? 1U : 0U) << sample;
    }
    return std::popcount(written);
}

Values lastWriter(const LessonStep& step, const Scene& scene, const PixelFacts& facts, int done) {
    for (int draw = done - 1; draw >= 0; --draw) {
        if (const SampleTrace* sample = facts.sampleOf(draw);
            sample && sample->outcome == Outcome::Written)
            return {static_cast<double>(counterpart(scene, draw, step.scene))};
    }
    return {};
}

} // namespace

Values answerIn(const LessonStep& step, const Scene& scene) {
    using enum Prediction::Kind;
    const Prediction& prediction = *step.prediction;
    if (prediction.kind == Choice)
        return {static_cast<double>(prediction.rightChoice)};
    if (step.draw < 0)
        return {};
    const PixelFacts facts(step, scene);
    const int draw = counterpart(step.scene, step.draw, scene);
    const int done = step.draw + 1 == step.scene.drawCount() ? scene.drawCount() : draw + 1;
    if (prediction.kind == Value)
        return facts.stored(prediction.measure, done);
    if (prediction.kind == Winner)
        return lastWriter(step, scene, facts, done);
    if (!facts.fragmentOf(draw))
        return {};
    if (prediction.kind == Samples)
        return {static_cast<double>(samplesWritten(facts.fragmentsOf(draw)))};
    const auto fate = std::ranges::find(prediction.fates, facts.sampleOf(draw)->outcome);
    if (fate == prediction.fates.end())
        return {};
    return {static_cast<double>(fate - prediction.fates.begin())};
}

Values rightAnswer(const LessonStep& step) {
    return answerIn(step, step.scene);
}

bool sameAnswer(const LessonStep& step, const Values& given, const Values& answer) {
    const bool isValue = step.prediction->kind == Prediction::Kind::Value;
    return !answer.empty() && agree(given, answer, isValue ? step.prediction->tolerance : 0);
}

std::optional<Misreading> slipBehind(const LessonStep& step, const Values& given) {
    if (step.scene.drawCount() > kMostDrawsDiagnosed || sameAnswer(step, given, rightAnswer(step)))
        return std::nullopt;
    for (Misreading& misreading : misreadings(step.scene, step.focus())) {
        if (sameAnswer(step, given, answerIn(step, misreading.scene)))
            return std::move(misreading);
    }
    return std::nullopt;
}

Scene sceneBeforeAnswer(const LessonStep& step) {
    Scene scene = step.scene;
    scene.draws.resize(static_cast<std::size_t>(step.prediction->firstHidden));
    return scene;
}

} // namespace fragstack
