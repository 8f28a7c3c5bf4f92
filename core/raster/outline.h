#pragma once

#include "core/raster/sample_pattern.h"
#include "core/state/pipeline_state.h"

namespace fragstack {

inline constexpr int kSubpixels = 256;

/// A position in Direct3D's 16.8 fixed point, with y down.
struct FixedPoint {
    std::int32_t x = 0, y = 0;
};

/// Rounds a coordinate in pixels to the nearest 1/256, ties to even.
std::int32_t snap(double pixels);

FixedPoint samplePoint(int x, int y, SampleOffset offset);

/// Columns from `begin` up to, but not including, `end`.
struct Span {
    int begin = 0, end = 0;
};

/// A triangle's snapped corners in the order they were submitted, and the samples that they cover.
struct Outline {
    std::array<FixedPoint, 3> corners;

    /// Twice the area in square subpixels; positive when the corners run clockwise on the target.
    std::int64_t doubleArea() const;
    /// Every pixel that might hold a covered sample.
    PixelRect bounds() const;
    /// The pixels of a row, among those of `within`, whose sample is covered by the top-left rule.
    Span span(int y, SampleOffset offset, Span within) const;
    bool covers(int x, int y, SampleOffset offset) const;
    /// Whether the sample lies exactly on the outline, where only the fill rule decides.
    bool touches(int x, int y, SampleOffset offset) const;
};

} // namespace fragstack
