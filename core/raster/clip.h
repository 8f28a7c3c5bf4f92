#pragma once

#include <array>
#include <vector>

namespace fragstack {

/// What a pixel shader reads of a vertex: a colour, then the pattern coordinates u and v.
inline constexpr int kVaryings = 6;

/// A homogeneous position, with x / w and y / w in pixels.
struct ClipVertex {
    double x = 0, y = 0, z = 0, w = 1;
    std::array<double, kVaryings> varyings{1, 1, 1, 1, 0, 0};
};

/// A convex polygon.
using Polygon = std::vector<ClipVertex>;

/// Keeps what is in front of the eye and within `reach` pixels of the origin.
void clipToGuardBand(Polygon& polygon, double reach);

/// Keeps 0 ≤ z ≤ w, and returns whether that cut anything. One z that is not finite drops it all.
bool clipDepth(Polygon& polygon);

} // namespace fragstack
