#pragma once

#include <span>

namespace fragstack {

inline constexpr int kMaxSamples = 16;

/// Sixteenths of a pixel from its centre, with y down.
struct SampleOffset {
    int x, y;

    bool operator==(const SampleOffset&) const = default;
};

/// Direct3D's standard positions, in sample order. Empty for a count that has none.
std::span<const SampleOffset> samplePattern(int samples);

} // namespace fragstack
