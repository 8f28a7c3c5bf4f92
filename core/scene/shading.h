#pragma once

#include "core/merger/run.h"
#include "core/raster/triangle.h"
#include "core/scene/scene.h"

namespace fragstack {

/// A draw's pixel shader. It runs once a pixel, at the centre; app/gpu has its twin in GLSL.
struct DrawShader {
    explicit DrawShader(const Draw& draw);

    PixelShader constants;
    /// Whether output 0 differs from pixel to pixel.
    bool varies;
    std::optional<PatternKind> pattern;
    Color patternColor{};
    std::array<float, 2> repeat{1, 1};

    /// Output 0 at one pixel.
    Color colorAt(const Triangle& triangle, int x, int y) const;
    /// Fills in the outputs and the depth of a run that starts at (x, y).
    void shade(const Triangle& triangle, int x, int y, SampleOffset offset, FragmentRun& run) const;
};

} // namespace fragstack
