#include "core/quiz/misconceptions.h"

#include "core/scene/edits.h"
#include "core/state/convert.h"

#include <algorithm>

namespace fragstack {
namespace {

struct MisconceptionFacts {
    std::string_view id;
    int lesson;
};

constexpr MisconceptionFacts kMisconceptions[] = {
    {"depth-test-is-write", 3},
    {"depth-write-without-test", 3},
    {"depth-buffer-sorts", 9},
    {"hidden-fragment-blends", 10},
    {"depth-comparison-misread", 3},
    {"alpha-zero-does-nothing", 9},
    {"stencil-operands-swapped", 5},
    {"rejected-keeps-stencil", 6},
    {"masks-ignored", 6},
    {"incr-saturates", 6},
    {"source-dest-swapped", 8},
    {"subtract-reversed", 8},
    {"min-max-use-factors", 8},
    {"alpha-uses-color-factors", 11},
    {"premultiplied-again", 11},
    {"srgb-ignored", 12},
    {"inputs-not-clamped", 12},
    {"independent-blend-by-default", 14},
};

struct SlipFacts {
    Misconception misconception;
    /// The step that shows the rule.
    StepKind step;
};

constexpr SlipFacts kSlips[] = {
    {Misconception::TestAndWriteAreOne, StepKind::Write},
    {Misconception::TestAndWriteAreOne, StepKind::DepthTest},
    {Misconception::WritesWithoutTest, StepKind::Write},
    {Misconception::DepthBufferSorts, StepKind::DepthTest},
    {Misconception::HiddenFragmentBlends, StepKind::DepthTest},
    {Misconception::ComparisonMisread, StepKind::DepthTest},
    {Misconception::ComparisonMisread, StepKind::DepthTest},
    {Misconception::AlphaZeroDoesNothing, StepKind::Write},
    {Misconception::StencilOperandsSwapped, StepKind::StencilTest},
    {Misconception::RejectedKeepsStencil, StepKind::StencilOp},
    {Misconception::MasksIgnored, StepKind::StencilTest},
    {Misconception::MasksIgnored, StepKind::StencilOp},
    {Misconception::MasksIgnored, StepKind::Write},
    {Misconception::MasksIgnored, StepKind::Coverage},
    {Misconception::IncrSaturates, StepKind::StencilOp},
    {Misconception::SourceAndDestSwapped, StepKind::Blend},
    {Misconception::SubtractReversed, StepKind::Blend},
    {Misconception::MinMaxUseFactors, StepKind::Blend},
    {Misconception::AlphaUsesColorFactors, StepKind::Blend},
    {Misconception::PremultipliedAgain, StepKind::Blend},
    {Misconception::SrgbIgnored, StepKind::Convert},
    {Misconception::InputsNotClamped, StepKind::BlendInputs},
    {Misconception::IndependentByDefault, StepKind::Blend},
};
static_assert(std::size(kSlips) == static_cast<std::size_t>(Slip::UsedOwnBlendState) + 1);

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
    std::vector<Misconception> all(std::size(kMisconceptions));
    for (std::size_t i = 0; i < all.size(); ++i)
        all[i] = static_cast<Misconception>(i);
    return all;
}

std::string_view idOf(Misconception misconception) {
    return kMisconceptions[static_cast<int>(misconception)].id;
}

Misconception misconceptionOf(Slip slip) {
    return kSlips[static_cast<int>(slip)].misconception;
}

int lessonOf(Misconception misconception) {
    return kMisconceptions[static_cast<int>(misconception)].lesson;
}

int lessonOf(Slip slip) {
    switch (slip) {
    case Slip::IgnoredReadMask: return 5;
    case Slip::IgnoredColorMask: return 11;
    case Slip::IgnoredSampleMask: return 13;
    default: return lessonOf(misconceptionOf(slip));
    }
}

std::vector<Misreading> misreadings(const Scene& scene, Focus focus) {
    std::vector<Misreading> found;
    for (std::size_t i = 0; i < std::size(kSlips); ++i) {
        if (std::optional<Misreading> misreading = misread(scene, static_cast<Slip>(i), focus))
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
        if (steps[i].kind >= kSlips[static_cast<int>(misreading.slip)].step)
            break;
    }
    return site;
}

} // namespace fragstack
