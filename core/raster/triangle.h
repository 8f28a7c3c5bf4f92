#pragma once

#include "core/raster/clip.h"
#include "core/raster/outline.h"

namespace fragstack {

/// A value that changes linearly over the target, measured in pixels from a triangle's first
/// corner.
template <class Number>
struct Slope {
    Number atCorner = 0, perX = 0, perY = 0;

    Number at(Number dx, Number dy) const { return atCorner + perY * dy + perX * dx; }
};

/// The plane through a value at each corner.
Slope<double> slopeThrough(const Outline& outline, const std::array<double, 3>& values);

/// A clipped and snapped triangle: the form in which both engines get their geometry.
struct Triangle {
    Outline outline;
    /// The pixels that it may cover, within the target and the scissor rectangle.
    PixelRect bounds;
    /// Each corner's z before the viewport and the bias.
    std::array<float, 3> z{};
    /// After the viewport and the bias.
    Slope<double> depth;
    float bias = 0;
    /// Each varying over w, and lastly 1 / w, for perspective-correct interpolation.
    std::array<Slope<float>, kVaryings + 1> varyings;
    Face face = Face::Front;
    bool culled = false;
    int draw = 0;
    /// Shared by the two halves of a rectangle, and by the pieces of a clipped triangle.
    int primitive = 0;

    /// A plane's value at one sample of `count` neighbouring pixels.
    void interpolate(const Slope<double>& plane, int x, int y, SampleOffset offset, int count,
                     float* values) const;
};

Outline snappedOutline(const ClipVertex& a, const ClipVertex& b, const ClipVertex& c);

/// Snaps, decides facing, culls, and applies the viewport and the bias. Gives nothing for a
/// triangle without area. The pieces of one `whole` polygon get the same constant bias.
std::optional<Triangle> setUpTriangle(const std::array<ClipVertex, 3>& vertices,
                                      const PipelineState& state, Channel depthChannel,
                                      PixelRect target, const Polygon& whole = {});

float applyViewport(const Viewport& viewport, float z);

} // namespace fragstack
