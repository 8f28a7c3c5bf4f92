#include "core/quiz/generator.h"

#include <algorithm>

// Which generators there are.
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
    // A row is a topic, a kind, a quantity, a draft, its aims and, after the first, an edition.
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

int newestEdition() {
    return generators().back().edition;
}

} // namespace fragstack::quiz
