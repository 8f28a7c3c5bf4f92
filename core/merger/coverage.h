#pragma once

#include "core/merger/run.h"
#include "core/merger/setup.h"

namespace fragstack {

/// What takes samples from a pixel after the rasterizer has covered them. Bit i is sample i.
struct CoverageMasks {
    std::uint32_t sampleMask = 0;
    /// SV_Coverage or alpha-to-coverage; every sample when there is neither.
    std::uint32_t shaderMask = 0;
    bool discarded = false;

    std::uint32_t kept() const { return discarded ? 0 : sampleMask & shaderMask; }
};

CoverageMasks coverageMasks(const MergerSetup& setup, float alpha);

void maskCoverage(const MergerSetup& setup, const FragmentRun& fragments, TestRun& tests);

} // namespace fragstack
