#include "core/merger/coverage.h"

#include "core/state/convert.h"

#include <algorithm>
#include <cmath>

namespace fragstack {
namespace {

/// Direct3D leaves the pattern open; this one sets the lowest bits.
std::uint32_t alphaCoverage(float alpha, int samples) {
    const float kept = std::floor(clampOrZero(alpha, 0, 1) * static_cast<float>(samples) + 0.5F);
    return (1U << static_cast<int>(kept)) - 1;
}

} // namespace

CoverageMasks coverageMasks(const MergerSetup& setup, float alpha) {
    const std::uint32_t all = (1U << setup.samples) - 1;
    return {
        .sampleMask = setup.state.sampleMask & all,
        .shaderMask = setup.alphaToCoverage ? alphaCoverage(alpha, setup.samples)
                                            : setup.shaderCoverage.value_or(all) & all,
        .discarded = setup.discardBelow && alpha < *setup.discardBelow,
    };
}

void maskCoverage(const MergerSetup& setup, const FragmentRun& fragments, TestRun& tests) {
    const auto keeps = [&](float alpha) {
        return flag((coverageMasks(setup, alpha).kept() >> fragments.sample & 1) != 0);
    };
    if (setup.alphaToCoverage || setup.discardBelow)
        std::transform(fragments.outputs[0][kAlpha].begin(),
                       fragments.outputs[0][kAlpha].begin() + fragments.count,
                       tests.covered.begin(), keeps);
    else
        std::fill_n(tests.covered.begin(), fragments.count, keeps(1));
}

} // namespace fragstack
