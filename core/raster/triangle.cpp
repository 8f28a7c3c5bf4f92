#include "core/raster/triangle.h"

#include "core/state/vectorised.h"

#include <algorithm>
#include <cmath>

namespace fragstack {
namespace {

float depthOf(const ClipVertex& vertex) {
    return static_cast<float>(vertex.z / vertex.w);
}

/// What a DepthBias of 1 adds: the format's smallest step at the triangle's depth.
float biasUnit(Channel depthChannel, float largestDepth) {
    if (depthChannel.encoding == Encoding::Float) {
        const bool hasExponent = largestDepth > 0 && std::isfinite(largestDepth);
        return hasExponent ? std::ldexp(1.0F, std::ilogb(largestDepth) - 23) : 0;
    }
    const Channel steps = depthChannel.present() ? depthChannel : Channel{Encoding::Unorm, 24};
    return 1 / static_cast<float>(steps.largestCode());
}

float depthBias(const RasterizerState& state, Channel depthChannel, const Outline& outline,
                const std::array<double, 3>& z, float largest) {
    float bias = state.depthBias * biasUnit(depthChannel, largest);
    if (state.slopeScaledDepthBias != 0) {
        const Slope<double> slope = slopeThrough(outline, z);
        bias += state.slopeScaledDepthBias *
                static_cast<float>(std::max(std::abs(slope.perX), std::abs(slope.perY)));
    }
    if (state.depthBiasClamp > 0)
        return std::min(bias, state.depthBiasClamp);
    return state.depthBiasClamp < 0 ? std::max(bias, state.depthBiasClamp) : bias;
}

void setUpDepth(Triangle& triangle, const PipelineState& state, Channel depthChannel,
                const Polygon& whole) {
    std::array<double, 3> depth{};
    for (int i = 0; i < 3; ++i)
        depth[i] = applyViewport(state.viewport, triangle.z[i]);
    if (state.rasterizer.hasBias()) {
        auto largest = static_cast<float>(
            std::max({std::abs(depth[0]), std::abs(depth[1]), std::abs(depth[2])}));
        for (const ClipVertex& vertex : whole)
            largest = std::max(largest, std::abs(applyViewport(state.viewport, depthOf(vertex))));
        triangle.bias = depthBias(state.rasterizer, depthChannel, triangle.outline, depth, largest);
        for (double& z : depth)
            z = static_cast<float>(z) + triangle.bias;
    }
    triangle.depth = slopeThrough(triangle.outline, depth);
}

void setUpVaryings(Triangle& triangle, const std::array<ClipVertex, 3>& vertices) {
    for (int v = 0; v <= kVaryings; ++v) {
        std::array<double, 3> overW{};
        for (int i = 0; i < 3; ++i)
            overW[i] = (v == kVaryings ? 1 : vertices[i].varyings[v]) / vertices[i].w;
        const Slope<double> slope = slopeThrough(triangle.outline, overW);
        triangle.varyings[v] = {static_cast<float>(slope.atCorner), static_cast<float>(slope.perX),
                                static_cast<float>(slope.perY)};
    }
}

} // namespace

Slope<double> slopeThrough(const Outline& outline, const std::array<double, 3>& values) {
    if (values[0] == values[1] && values[0] == values[2])
        return {values[0]};
    const auto& [a, b, c] = outline.corners;
    const double toB = values[1] - values[0];
    const double toC = values[2] - values[0];
    const double area = static_cast<double>(outline.doubleArea()) / kSubpixels;
    return {values[0], (toB * (c.y - a.y) - toC * (b.y - a.y)) / area,
            (toC * (b.x - a.x) - toB * (c.x - a.x)) / area};
}

FRAGSTACK_VECTORISED
void Triangle::interpolate(const Slope<double>& plane, int x, int y, SampleOffset offset, int count,
                           float* values) const {
    const FixedPoint first = samplePoint(x, y, offset);
    // Both distances are exact, so a sample's value does not depend on where its run begins.
    const double dx = static_cast<double>(first.x - outline.corners[0].x) / kSubpixels;
    const double dy = static_cast<double>(first.y - outline.corners[0].y) / kSubpixels;
    for (int i = 0; i < count; ++i)
        values[i] = static_cast<float>(plane.at(dx + i, dy));
}

float applyViewport(const Viewport& viewport, float z) {
    return viewport.minDepth + z * (viewport.maxDepth - viewport.minDepth);
}

Outline snappedOutline(const ClipVertex& a, const ClipVertex& b, const ClipVertex& c) {
    const auto place = [](const ClipVertex& v) {
        return FixedPoint{snap(v.x / v.w), snap(v.y / v.w)};
    };
    return {{place(a), place(b), place(c)}};
}

std::optional<Triangle> setUpTriangle(const std::array<ClipVertex, 3>& vertices,
                                      const PipelineState& state, Channel depthChannel,
                                      PixelRect target, const Polygon& whole) {
    Triangle triangle{snappedOutline(vertices[0], vertices[1], vertices[2])};
    std::ranges::transform(vertices, triangle.z.begin(), depthOf);
    const std::int64_t area = triangle.outline.doubleArea();
    if (area == 0)
        return std::nullopt;

    const RasterizerState& rasterizer = state.rasterizer;
    triangle.face = (area < 0) == rasterizer.frontCounterClockwise ? Face::Front : Face::Back;
    triangle.culled =
        rasterizer.cullMode == (triangle.face == Face::Front ? CullMode::Front : CullMode::Back);
    triangle.bounds = triangle.outline.bounds().intersected(target).intersected(
        state.scissorRect.value_or(target));
    setUpDepth(triangle, state, depthChannel, whole);
    setUpVaryings(triangle, vertices);
    return triangle;
}

} // namespace fragstack
