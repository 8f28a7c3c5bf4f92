#pragma once

#include "core/render/frame.h"
#include "core/render/outcome.h"
#include "core/render/parallel.h"
#include "core/scene/geometry.h"

namespace fragstack {

/// What reached one pixel, counted at its sample 0.
struct PixelTally {
    /// Fragments that were written: the overdraw.
    std::uint16_t written = 0;
    std::uint16_t rejected = 0;
    /// Why the latest rejected fragment was stopped.
    Outcome lastRejection = Outcome::Missed;
};

struct RenderOptions {
    /// Draws at most this many triangles, whatever `until` says.
    int triangleLimit = kAllTriangles;
    /// If set, gets one entry a pixel, row by row.
    std::vector<PixelTally>* tallies = nullptr;
    const CancelFlag* cancel = nullptr;
    /// Stops there, which gives the frame as of a step.
    Moment until = kEndOfFrame;
};

/// The CPU engine's whole frame.
Frame render(const Geometry& geometry, const RenderOptions& options = {});
Frame render(const Scene& scene);

} // namespace fragstack
