#pragma once

#include "core/render/steps.h"

// What students wrongly believe. Each belief is a rewrite of the scene, which the one engine then
// runs to find the answer that the belief leads to.
namespace fragstack {

enum class Misconception : std::uint8_t {
    TestAndWriteAreOne,
    WritesWithoutTest,
    DepthBufferSorts,
    HiddenFragmentBlends,
    ComparisonMisread,
    AlphaZeroDoesNothing,
    StencilOperandsSwapped,
    RejectedKeepsStencil,
    MasksIgnored,
    IncrSaturates,
    SourceAndDestSwapped,
    SubtractReversed,
    MinMaxUseFactors,
    AlphaUsesColorFactors,
    PremultipliedAgain,
    SrgbIgnored,
    InputsNotClamped,
    IndependentByDefault,
};

/// One way to act on a misconception. Most have one way; three have several.
enum class Slip : std::uint8_t {
    WroteBecauseTested,
    SkippedTestBecauseNoWrite,
    WroteWithoutTest,
    Sorted,
    BlendedHidden,
    PassedTie,
    SmallerWon,
    SkippedAlphaZero,
    SwappedStencilOperands,
    KeptStencilOnReject,
    IgnoredReadMask,
    IgnoredStencilWriteMask,
    IgnoredColorMask,
    IgnoredSampleMask,
    Saturated,
    SwappedFactors,
    ReversedSubtraction,
    ScaledMinMax,
    UsedColorFactorsForAlpha,
    MultipliedAgain,
    IgnoredSrgb,
    SkippedClamp,
    UsedOwnBlendState,
};

std::vector<Misconception> allMisconceptions();
/// Such as "subtract-reversed". Files and exports keep these, so they never change.
std::string_view idOf(Misconception misconception);
Misconception misconceptionOf(Slip slip);
/// The number of the lesson to revisit, from 1.
int lessonOf(Misconception misconception);
/// As its misconception's, except that each mask has a lesson of its own.
int lessonOf(Slip slip);

/// The scene as a student who makes the slip runs it. It holds only for the followed pixel and the
/// focus that it was made for. Draws keep their names, and all but Slip::Sorted keep their order.
struct Misreading {
    Slip slip;
    Scene scene;

    Misconception misconception() const { return misconceptionOf(slip); }
};

/// Absent if the scene has nothing to make this slip on.
std::optional<Misreading> misread(const Scene& scene, Slip slip, Focus focus = {});
/// Every slip that the scene leaves room for. Some may still end in the right result.
std::vector<Misreading> misreadings(const Scene& scene, Focus focus = {});

/// Where a slip first changes things, in the true trace of the followed pixel.
struct SlipSite {
    /// Among the trace's fragments.
    int fragment = 0;
    /// Among listSteps() for the same focus.
    int step = 0;
};

/// Absent if the slip changes nothing at the followed pixel.
std::optional<SlipSite> findSlip(const Scene& scene, const Misreading& misreading,
                                 Focus focus = {});

} // namespace fragstack
