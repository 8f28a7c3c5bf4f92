#pragma once

#include "core/merger/run.h"

namespace fragstack {

/// What became of a fragment at one sample, in the order in which the pipeline can end it.
enum class Outcome : std::uint8_t {
    /// Direct3D would reject the draw's state, so nothing is drawn.
    InvalidState,
    /// The draw does not cover the sample.
    Missed,
    Clipped,
    Culled,
    Scissored,
    /// By the sample mask, the alpha test, SV_Coverage or alpha-to-coverage.
    Masked,
    OutOfBounds,
    StencilFailed,
    DepthFailed,
    Written,
};

inline Outcome outcomeOf(const TestRun& tests, int lane) {
    if (!tests.covered[lane])
        return Outcome::Masked;
    if (!tests.inBounds[lane])
        return Outcome::OutOfBounds;
    if (!tests.stencilPassed[lane])
        return Outcome::StencilFailed;
    return tests.survived[lane] ? Outcome::Written : Outcome::DepthFailed;
}

} // namespace fragstack
