#include "core/course/prediction.h"

#include "core/course/facts.h"

#include <algorithm>

namespace fragstack {
namespace {

/// A rewrite may reorder the draws, so they are matched by name where they have one.
int counterpart(const Scene& from, int draw, const Scene& to) {
    const std::string& name = from.draws[draw].name;
    return name.empty() ? draw : findDraw(to, name);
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
    const FragmentTrace* fragment = facts.fragmentOf(draw);
    if (!fragment)
        return {};
    if (prediction.kind == Samples)
        return {static_cast<double>(
            std::ranges::count(fragment->samples, Outcome::Written, &SampleTrace::outcome))};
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
    if (sameAnswer(step, given, rightAnswer(step)))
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
