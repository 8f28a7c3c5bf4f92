#include "core/quiz/misconceptions.h"

#include "core/scene/edits.h"
#include "core/state/convert.h"
#include "core/state/keyed.h"

#include <algorithm>

namespace fragstack {
namespace {

struct MisconceptionFacts {
    std::string_view id;
    int lesson = 0;
};

MisconceptionFacts factsOf(Misconception misconception) {
    using enum Misconception;
    switch (misconception) {
    case TestAndWriteAreOne: return {"depth-test-is-write", 3};
    case WritesWithoutTest: return {"depth-write-without-test", 3};
    case DepthBufferSorts: return {"depth-buffer-sorts", 9};
    case HiddenFragmentBlends: return {"hidden-fragment-blends", 10};
    case ComparisonMisread: return {"depth-comparison-misread", 3};
    case AlphaZeroDoesNothing: return {"alpha-zero-does-nothing", 9};
    case StencilOperandsSwapped: return {"stencil-operands-swapped", 5};
    case RejectedKeepsStencil: return {"rejected-keeps-stencil", 6};
    case MasksIgnored: return {"masks-ignored", 6};
    case IncrSaturates: return {"incr-saturates", 6};
    case SourceAndDestSwapped: return {"source-dest-swapped", 8};
    case SubtractReversed: return {"subtract-reversed", 8};
    case MinMaxUseFactors: return {"min-max-use-factors", 8};
    case AlphaUsesColorFactors: return {"alpha-uses-color-factors", 11};
    case PremultipliedAgain: return {"premultiplied-again", 11};
    case SrgbIgnored: return {"srgb-ignored", 12};
    case InputsNotClamped: return {"inputs-not-clamped", 12};
    case IndependentByDefault: return {"independent-blend-by-default", 14};
    }
    return {};
}

struct SlipFacts {
    Misconception misconception;
    /// The step that shows the rule.
    StepKind step;
    /// Where it is not its misconception's.
    std::optional<int> lesson;
};

/// None beyond the last slip.
std::optional<SlipFacts> factsOf(Slip slip) {
    using enum Misconception;
    using enum StepKind;
    switch (slip) {
    case Slip::WroteBecauseTested: return {{TestAndWriteAreOne, Write}};
    case Slip::SkippedTestBecauseNoWrite: return {{TestAndWriteAreOne, DepthTest}};
    case Slip::WroteWithoutTest: return {{WritesWithoutTest, Write}};
    case Slip::Sorted: return {{DepthBufferSorts, DepthTest}};
    case Slip::BlendedHidden: return {{HiddenFragmentBlends, DepthTest}};
    case Slip::PassedTie:
    case Slip::SmallerWon: return {{ComparisonMisread, DepthTest}};
    case Slip::SkippedAlphaZero: return {{AlphaZeroDoesNothing, Write}};
    case Slip::SwappedStencilOperands: return {{StencilOperandsSwapped, StencilTest}};
    case Slip::KeptStencilOnReject: return {{RejectedKeepsStencil, StepKind::StencilOp}};
    case Slip::IgnoredReadMask: return {{MasksIgnored, StencilTest, 5}};
    case Slip::IgnoredStencilWriteMask: return {{MasksIgnored, StepKind::StencilOp}};
    case Slip::IgnoredColorMask: return {{MasksIgnored, Write, 11}};
    case Slip::IgnoredSampleMask: return {{MasksIgnored, Coverage, 13}};
    case Slip::Saturated: return {{IncrSaturates, StepKind::StencilOp}};
    case Slip::SwappedFactors: return {{SourceAndDestSwapped, StepKind::Blend}};
    case Slip::ReversedSubtraction: return {{SubtractReversed, StepKind::Blend}};
    case Slip::ScaledMinMax: return {{MinMaxUseFactors, StepKind::Blend}};
    case Slip::UsedColorFactorsForAlpha: return {{AlphaUsesColorFactors, StepKind::Blend}};
    case Slip::MultipliedAgain: return {{PremultipliedAgain, StepKind::Blend}};
    case Slip::IgnoredSrgb: return {{SrgbIgnored, Convert}};
    case Slip::SkippedClamp: return {{InputsNotClamped, BlendInputs}};
    case Slip::UsedOwnBlendState: return {{IndependentByDefault, StepKind::Blend}};
    }
    return std::nullopt;
}

/// By value, because a rewrite may change the target's format.
bool holdSame(const Scene& a, const StoredSample& inA, const Scene& b, const StoredSample& inB,
              int slot) {
    if (inA.depth != inB.depth || inA.stencil != inB.stencil)
        return false;
    const Target* targetA = a.framebuffer.target(slot);
    const Target* targetB = b.framebuffer.target(slot);
    for (int c = 0; targetA && targetB && c < 4; ++c) {
        const Channel channel = layoutOf(targetA->format).channel(c);
        if (channel.present() && inA.color[slot][c] != inB.color[slot][c] &&
            storedValue(channel, inA.color[slot][c]) !=
                storedValue(layoutOf(targetB->format).channel(c), inB.color[slot][c]))
            return false;
    }
    return true;
}

/// The first fragment that arrives behind a translucent one, where sorting would put it before.
std::optional<int> firstOutOfOrder(const Scene& scene, const PixelTrace& trace, int sample) {
    std::optional<std::uint32_t> nearestTranslucent;
    for (int i = 0; i < trace.fragmentCount(); ++i) {
        const SampleTrace& at = trace.fragments[i].samples[sample];
        if (at.outcome < Outcome::DepthFailed)
            continue;
        if (nearestTranslucent && at.depth.code > *nearestTranslucent)
            return i;
        if (at.outcome == Outcome::Written &&
            isTranslucent(scene, scene.draws[trace.fragments[i].draw]))
            nearestTranslucent = at.depth.code;
    }
    return std::nullopt;
}

std::optional<int> firstChange(const Scene& scene, const PixelTrace& truth,
                               const Misreading& misreading, Focus focus) {
    if (misreading.slip == Slip::Sorted) {
        if (const std::optional<int> late = firstOutOfOrder(scene, truth, focus.sample))
            return late;
    }
    const PixelTrace believed = traceProbe(misreading.scene);
    const int count = std::min(truth.fragmentCount(), believed.fragmentCount());
    for (int i = 0; i < count; ++i) {
        const SampleTrace& is = truth.fragments[i].samples[focus.sample];
        const SampleTrace& seems = believed.fragments[i].samples[focus.sample];
        // Leaving out a fragment that fails anyway is no slip.
        const bool otherFate = is.outcome != seems.outcome &&
                               (is.outcome == Outcome::Written || seems.outcome != Outcome::Masked);
        if (otherFate || !holdSame(scene, is.after, misreading.scene, seems.after, focus.slot))
            return i;
    }
    return std::nullopt;
}

} // namespace

std::vector<Misconception> allMisconceptions() {
    return enumeratorsOf<Misconception>(idOf);
}

std::string_view idOf(Misconception misconception) {
    return factsOf(misconception).id;
}

Misconception misconceptionOf(Slip slip) {
    return factsOf(slip)->misconception;
}

int lessonOf(Misconception misconception) {
    return factsOf(misconception).lesson;
}

int lessonOf(Slip slip) {
    return factsOf(slip)->lesson.value_or(lessonOf(misconceptionOf(slip)));
}

std::vector<Misreading> misreadings(const Scene& scene, Focus focus) {
    std::vector<Misreading> found;
    for (int slip = 0; factsOf(static_cast<Slip>(slip)); ++slip) {
        if (std::optional<Misreading> misreading = misread(scene, static_cast<Slip>(slip), focus))
            found.push_back(std::move(*misreading));
    }
    return found;
}

std::optional<SlipSite> findSlip(const Scene& scene, const Misreading& misreading, Focus focus) {
    const Geometry geometry = buildGeometry(scene);
    const PixelTrace truth = tracePixel(geometry, scene.probePixel());
    const std::optional<int> fragment = firstChange(scene, truth, misreading, focus);
    if (!fragment)
        return std::nullopt;
    // The fragment may not have the step that shows the rule. Then take its next, or its last.
    const std::vector<Step> steps = listSteps(geometry, truth, focus);
    SlipSite site{*fragment};
    for (int i = 0; i < std::ssize(steps); ++i) {
        if (steps[i].fragment != *fragment)
            continue;
        site.step = i;
        if (steps[i].kind >= factsOf(misreading.slip)->step)
            break;
    }
    return site;
}

} // namespace fragstack
