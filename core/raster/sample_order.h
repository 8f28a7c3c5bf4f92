#pragma once

#include "core/raster/sample_pattern.h"

#include <array>
#include <cstdint>
#include <optional>

namespace fragstack {

/// How a GPU numbers Direct3D's standard sample positions. AMD's driver on Linux, for one, has the
/// same positions in another order.
class SampleOrder {
public:
    /// Direct3D's own order.
    SampleOrder();
    /// From the GPU's positions, in its order. None unless they are the standard ones, as a set.
    static std::optional<SampleOrder> of(std::span<const SampleOffset> positions);

    /// The GPU's number for one of Direct3D's samples.
    int onGpu(int sample) const { return m_onGpu[sample]; }
    /// The same for a mask in which bit i is sample i.
    std::uint32_t maskOnGpu(std::uint32_t mask) const;

private:
    std::array<int, kMaxSamples> m_onGpu{};
};

} // namespace fragstack
