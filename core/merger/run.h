#pragma once

#include "core/state/pipeline_state.h"

// Every stage works on a run of samples, one to a lane, with the switch on state outside its loop
// so that the compiler can vectorise it. A trace is a run of one.
namespace fragstack {

inline constexpr int kRunLength = 128;

template <class T>
struct alignas(32) Lanes : std::array<T, kRunLength> {};

using ColorLanes = std::array<Lanes<float>, 4>;
using CodeLanes = Lanes<std::uint32_t>;
/// All ones for true and 0 for false, so that a lane can select with it.
using FlagLanes = Lanes<std::uint32_t>;

inline std::uint32_t flag(bool value) {
    return value ? ~0U : 0U;
}

/// Takes `chosen` where the mask's bits are set and `other` elsewhere.
inline std::uint32_t select(std::uint32_t mask, std::uint32_t chosen, std::uint32_t other) {
    return (chosen & mask) | (other & ~mask);
}

/// The same sample of neighbouring pixels, as one triangle's fragments arrive at them.
struct FragmentRun {
    int count = 0;
    int sample = 0;
    Face face = Face::Front;
    /// SV_Depth, or else the interpolated and biased z.
    Lanes<float> z;
    std::array<ColorLanes, kMaxTargets> outputs;
};

/// The buffers' contents under a run. A pointer is null where nothing is stored.
struct StoredRun {
    std::array<std::array<std::uint32_t*, 4>, kMaxTargets> color{};
    std::uint32_t* depth = nullptr;
    std::uint32_t* stencil = nullptr;
};

/// What the tests worked out. A verdict is false too where an earlier stage stopped the sample.
struct TestRun {
    FlagLanes covered;
    FlagLanes inBounds;
    FlagLanes stencilPassed;
    /// The depth test passed as well, so the sample is written.
    FlagLanes survived;
    Lanes<float> clampedDepth;
    CodeLanes depthCode;
    /// The chosen stencil operation's result, before the write mask.
    CodeLanes stencilResult;
};

/// What blending or a logic op worked out for one target.
struct ColorRun {
    ColorLanes source;
    ColorLanes secondSource;
    ColorLanes dest;
    ColorLanes sourceFactor;
    ColorLanes destFactor;
    ColorLanes result;
    Color constant;
    /// The source's bits as they enter a logic op.
    std::array<CodeLanes, 4> sourceBits;
    /// What would be stored, before the write mask.
    std::array<CodeLanes, 4> codes;
};

} // namespace fragstack
