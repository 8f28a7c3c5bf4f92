#include "core/raster/outline.h"

#include <algorithm>
#include <cmath>

namespace fragstack {
namespace {

std::int64_t floorDivide(std::int64_t value, std::int64_t positiveDivisor) {
    return value / positiveDivisor - (value % positiveDivisor < 0 ? 1 : 0);
}

/// An edge of a clockwise triangle, which has the inside on its right.
struct Edge {
    FixedPoint from;
    std::int64_t dx, dy;

    Edge(FixedPoint a, FixedPoint b) : from(a), dx(b.x - a.x), dy(b.y - a.y) {}
    /// Positive inside, 0 on the edge.
    std::int64_t side(FixedPoint p) const { return dx * (p.y - from.y) - dy * (p.x - from.x); }
    bool isTopOrLeft() const { return dy < 0 || (dy == 0 && dx > 0); }
};

std::array<Edge, 3> clockwiseEdges(const Outline& outline) {
    auto [a, b, c] = outline.corners;
    if (outline.doubleArea() < 0)
        std::swap(b, c);
    return {Edge(a, b), Edge(b, c), Edge(c, a)};
}

} // namespace

std::int32_t snap(double pixels) {
    return static_cast<std::int32_t>(std::nearbyint(pixels * kSubpixels));
}

FixedPoint samplePoint(int x, int y, SampleOffset offset) {
    constexpr int kSixteenth = kSubpixels / 16;
    return {x * kSubpixels + (8 + offset.x) * kSixteenth,
            y * kSubpixels + (8 + offset.y) * kSixteenth};
}

std::int64_t Outline::doubleArea() const {
    return Edge(corners[0], corners[1]).side(corners[2]);
}

PixelRect Outline::bounds() const {
    const auto [left, right] = std::minmax({corners[0].x, corners[1].x, corners[2].x});
    const auto [top, bottom] = std::minmax({corners[0].y, corners[1].y, corners[2].y});
    const auto down = [](std::int32_t fixed) {
        return static_cast<int>(floorDivide(fixed, kSubpixels));
    };
    return {down(left), down(top), down(right + kSubpixels - 1), down(bottom + kSubpixels - 1)};
}

Span Outline::span(int y, SampleOffset offset, Span within) const {
    std::int64_t begin = within.begin;
    std::int64_t end = within.end;
    const FixedPoint firstColumn = samplePoint(0, y, offset);
    for (const Edge& edge : clockwiseEdges(*this)) {
        // The edge accepts column x when room − dy × 256 × x ≥ 0.
        const std::int64_t room = edge.side(firstColumn) - (edge.isTopOrLeft() ? 0 : 1);
        if (edge.dy > 0)
            end = std::min(end, floorDivide(room, edge.dy * kSubpixels) + 1);
        else if (edge.dy < 0)
            begin = std::max(begin, -floorDivide(room, -edge.dy * kSubpixels));
        else if (room < 0)
            return {};
    }
    return begin < end ? Span{static_cast<int>(begin), static_cast<int>(end)} : Span{};
}

bool Outline::covers(int x, int y, SampleOffset offset) const {
    return span(y, offset, {x, x + 1}).end != 0;
}

bool Outline::touches(int x, int y, SampleOffset offset) const {
    const auto [a, b, c] = clockwiseEdges(*this);
    const FixedPoint point = samplePoint(x, y, offset);
    return std::min({a.side(point), b.side(point), c.side(point)}) == 0;
}

} // namespace fragstack
