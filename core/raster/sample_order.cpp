#include "core/raster/sample_order.h"

#include <algorithm>
#include <numeric>

namespace fragstack {

SampleOrder::SampleOrder() {
    std::iota(m_onGpu.begin(), m_onGpu.end(), 0);
}

std::optional<SampleOrder> SampleOrder::of(std::span<const SampleOffset> positions) {
    const std::span<const SampleOffset> standard =
        samplePattern(static_cast<int>(positions.size()));
    if (standard.empty())
        return std::nullopt;
    SampleOrder order;
    for (std::size_t sample = 0; sample < standard.size(); ++sample) {
        const auto found = std::ranges::find(positions, standard[sample]);
        if (found == positions.end())
            return std::nullopt;
        order.m_onGpu[sample] = static_cast<int>(found - positions.begin());
    }
    return order;
}

std::uint32_t SampleOrder::maskOnGpu(std::uint32_t mask) const {
    std::uint32_t moved = 0;
    for (int sample = 0; sample < kMaxSamples; ++sample)
        moved |= (mask >> sample & 1U) << m_onGpu[sample];
    return moved;
}

} // namespace fragstack
