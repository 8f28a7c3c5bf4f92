#include "core/scene/shading.h"

#include "core/state/convert.h"
#include "core/state/vectorised.h"

#include <algorithm>
#include <cmath>

namespace fragstack {
namespace {

float saturate(float x) {
    return clampOrZero(x, 0, 1);
}

/// From −1 at whole numbers to 1 halfway between them.
float zigzag(float x) {
    return 1 - 4 * std::abs(x - std::floor(x) - 0.5F);
}

/// How much of the pattern's colour shows. Every pattern is continuous, so that a last-bit
/// difference between the engines cannot flip a pixel from one colour to the other.
float patternAmount(PatternKind kind, float u, float v) {
    const float x = 2 * (u - std::floor(u)) - 1;
    const float y = 2 * (v - std::floor(v)) - 1;
    const auto square = [](float t) { return 2 * saturate(0.5F + 8 * zigzag(t + 0.25F)) - 1; };
    switch (kind) {
    case PatternKind::Checker: return 0.5F - 0.5F * square(u) * square(v);
    case PatternKind::Stripes: return 0.5F - 0.5F * square(u);
    case PatternKind::Grid: return saturate(24 * (std::max(std::abs(x), std::abs(y)) - 0.92F));
    case PatternKind::Disc: return saturate(16 * (x * x + y * y - 0.9F));
    case PatternKind::Glow: {
        const float falloff = saturate(1 - (x * x + y * y));
        return 1 - falloff * falloff * falloff;
    }
    case PatternKind::Leaf:
        return saturate(0.5F + 8 * (std::abs(x) - 0.62F * (0.88F - y * y) * (1 - 0.35F * y)));
    }
    return 0;
}

} // namespace

DrawShader::DrawShader(const Draw& draw)
    : constants(draw.shader),
      varies(draw.shader.output(0) && (draw.pattern || !draw.vertexColors.empty() ||
                                       std::holds_alternative<Mesh>(draw.figure))) {
    if (!varies || !draw.pattern)
        return;
    Color faded = *draw.shader.output(0);
    faded[kAlpha] = 0;
    pattern = draw.pattern->kind;
    patternColor = draw.pattern->color.value_or(faded);
    repeat = draw.pattern->repeat;
}

Color DrawShader::colorAt(const Triangle& triangle, int x, int y) const {
    Color color = constants.output(0) ? *constants.output(0) : Color{};
    if (!varies)
        return color;
    const FixedPoint centre = samplePoint(x, y, {0, 0});
    const float dx = static_cast<float>(centre.x - triangle.outline.corners[0].x) / kSubpixels;
    const float dy = static_cast<float>(centre.y - triangle.outline.corners[0].y) / kSubpixels;
    const float inverseW = triangle.varyings[kVaryings].at(dx, dy);
    const auto varying = [&](int index) { return triangle.varyings[index].at(dx, dy) / inverseW; };
    const float amount =
        pattern ? patternAmount(*pattern, varying(4) * repeat[0], varying(5) * repeat[1]) : 0;
    for (int c = 0; c < 4; ++c) {
        if (pattern)
            color[c] += (patternColor[c] - color[c]) * amount;
        color[c] *= varying(c);
    }
    return color;
}

FRAGSTACK_VECTORISED
void DrawShader::shade(const Triangle& triangle, int x, int y, SampleOffset offset,
                       FragmentRun& run) const {
    run.face = triangle.face;
    if (constants.depth)
        std::fill_n(run.z.begin(), run.count, *constants.depth);
    else
        triangle.interpolate(triangle.depth, x, y, offset, run.count, run.z.data());

    for (int slot = varies ? 1 : 0; slot < std::ssize(constants.outputs); ++slot) {
        const Color* output = constants.output(slot);
        for (int c = 0; output && c < 4; ++c)
            std::fill_n(run.outputs[slot][c].begin(), run.count, (*output)[c]);
    }
    for (int i = 0; varies && i < run.count; ++i) {
        const Color color = colorAt(triangle, x + i, y);
        for (int c = 0; c < 4; ++c)
            run.outputs[0][c][i] = color[c];
    }
}

} // namespace fragstack
