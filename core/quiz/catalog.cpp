#include "core/quiz/generator.h"

#include <algorithm>

// Which generators there are, and how one is chosen.
namespace fragstack::quiz {
namespace {

std::vector<Generator> listGenerators() {
    using enum Slip;
    using enum Kind;
    constexpr Quantity kColor = Quantity::PixelColor;
    constexpr Quantity kDepth = Quantity::Depth;
    constexpr Quantity kStencil = Quantity::Stencil;
    using Aims = std::vector<Aim>;
    const Aims none{{}};
    const Aims depthStored{{}, {SmallerWon}, {WroteBecauseTested, 2}, {WroteWithoutTest, 2}};
    const Aims depthTested{{PassedTie},
                           {SmallerWon},
                           {WroteBecauseTested, 2},
                           {SkippedTestBecauseNoWrite, 2},
                           {WroteWithoutTest, 2}};
    const Aims stencilStored{{SwappedStencilOperands},
                             {KeptStencilOnReject},
                             {Saturated, 2},
                             {IgnoredReadMask, 2},
                             {IgnoredStencilWriteMask, 3}};
    const Aims stencilTested{
        {SwappedStencilOperands}, {KeptStencilOnReject, 2}, {IgnoredReadMask, 2}};
    const Aims blending{{SwappedFactors}, {ReversedSubtraction}, {ScaledMinMax, 2}};
    const Aims layers{{Sorted}, {BlendedHidden}, {SkippedAlphaZero, 2}, {WroteBecauseTested, 3}};
    const Aims alpha{{UsedColorFactorsForAlpha}, {MultipliedAgain}, {IgnoredColorMask, 2}};
    return {
        {Topic::Depth, FinalDepth, kDepth, depthDraft, depthStored},
        {Topic::Depth, FinalColor, kColor, depthDraft, depthTested},
        {Topic::Depth, Survivors, kDepth, depthDraft, depthTested},
        {Topic::Depth, Grid, kDepth, depthDraft, depthStored},
        {Topic::Depth, ChooseState, kColor, depthDraft, {{PassedTie}, {SmallerWon}}},
        {Topic::Depth, Mend, kColor, depthDraft, depthTested},
        {Topic::Stencil, FinalStencil, kStencil, stencilDraft, stencilStored},
        {Topic::Stencil, FinalColor, kColor, stencilDraft, stencilTested},
        {Topic::Stencil, Survivors, kStencil, stencilDraft, stencilTested},
        {Topic::Stencil, Grid, kStencil, stencilDraft, stencilStored},
        {Topic::Stencil, ChooseState, kStencil, stencilPatternDraft, {{SwappedStencilOperands}}},
        {Topic::Stencil, Mend, kStencil, stencilPatternDraft, {{SwappedStencilOperands}}},
        {Topic::Stencil, Order, kStencil, stencilChainDraft, none},
        {Topic::Blending, FinalColor, kColor, blendDraft, blending},
        {Topic::Blending, ChooseState, kColor, blendDraft, blending},
        {Topic::Blending, Mend, kColor, blendDraft, blending},
        {Topic::Transparency, FinalColor, kColor, layersDraft, layers},
        {Topic::Transparency,
         FinalDepth,
         kDepth,
         layersDraft,
         {{SkippedAlphaZero}, {WroteBecauseTested, 3}}},
        {Topic::Transparency, Survivors, kColor, layersDraft, {{Sorted}, {BlendedHidden}}},
        {Topic::Transparency, Order, kColor, sortedLayersDraft, none},
        {Topic::Transparency, Mend, kColor, sortedLayersDraft, none},
        {Topic::Alpha, FinalColor, kColor, alphaDraft, alpha},
        {Topic::Alpha, ChooseState, kColor, alphaDraft, alpha},
        {Topic::Alpha, Mend, kColor, alphaDraft, alpha},
        {Topic::Formats, FinalColor, kColor, formatDraft, {{SkippedClamp}, {IgnoredSrgb}, {{}, 2}}},
        {Topic::Multisampling, FinalColor, kColor, samplesDraft, {{}, {IgnoredSampleMask, 2}}},
        {Topic::Multisampling, ChooseState, kColor, samplesDraft, {{IgnoredSampleMask}}},
        {Topic::Targets, FinalColor, kColor, targetsDraft, {{UsedOwnBlendState}, {}}},
    };
}

bool isRepeat(const std::vector<Question>& quiz, const Question& question) {
    return std::ranges::any_of(quiz, [&](const Question& earlier) {
        return earlier.kind == question.kind && earlier.result == question.result &&
               earlier.scene == question.scene;
    });
}

} // namespace

std::optional<Slip> Generator::aimFor(int level, int seed) const {
    std::vector<Aim> allowed = aims;
    std::erase_if(allowed, [&](const Aim& aim) { return aim.level > level; });
    return allowed[seed % std::ssize(allowed)].slip;
}

std::span<const Generator> generators() {
    static const std::vector<Generator> all = listGenerators();
    return all;
}

Code randomCode(Random& random, Topic topic, int level) {
    // Working a value out is the core skill, so a topic's first generator comes up twice as often.
    std::vector<int> candidates;
    for (int i = 0; i < std::ssize(generators()); ++i) {
        if (generators()[i].topic == topic)
            candidates.insert(candidates.end(), candidates.empty() ? 2 : 1, i);
    }
    return {random.pick(candidates), level, random.below(kSeeds)};
}

Code codeTesting(Random& random, Misconception misconception, int level) {
    const int firstSeed = random.below(kSeeds / 2);
    std::vector<Code> candidates;
    for (; candidates.empty(); level = level % kLevels + 1) {
        for (int i = 0; i < std::ssize(generators()); ++i) {
            const Generator& generator = generators()[i];
            // A question with a goal is not sure to have the mistake that it aims at.
            if (Question{.kind = generator.kind}.hasGoal())
                continue;
            for (int seed = firstSeed; seed < firstSeed + std::ssize(generator.aims); ++seed) {
                const std::optional<Slip> aim = generator.aimFor(level, seed);
                if (aim && misconceptionOf(*aim) == misconception)
                    candidates.push_back({i, level, seed});
            }
        }
    }
    return random.pick(candidates);
}

std::vector<Question> makeQuiz(const QuizRequest& request) {
    constexpr int kTriesForNew = 4;
    Random random(request.seed);
    std::vector<Topic> topics = request.topic ? std::vector{*request.topic} : allTopics();
    std::array levels{1, 2, 3};
    std::vector<Question> quiz;
    for (int i = 0; i < request.count; ++i) {
        // Dealt like cards, so that even a short quiz has a bit of everything.
        if (i % std::ssize(topics) == 0)
            random.shuffle(topics);
        if (i % kLevels == 0)
            random.shuffle(levels);
        const auto next = [&] {
            return *generate(randomCode(random, topics[i % topics.size()],
                                        request.level.value_or(levels[i % kLevels])));
        };
        Question question = next();
        for (int tries = 1; tries < kTriesForNew && isRepeat(quiz, question); ++tries)
            question = next();
        quiz.push_back(std::move(question));
    }
    return quiz;
}

} // namespace fragstack::quiz
