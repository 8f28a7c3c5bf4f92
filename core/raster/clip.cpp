#include "core/raster/clip.h"

#include <algorithm>
#include <cmath>

namespace fragstack {
namespace {

ClipVertex between(const ClipVertex& a, const ClipVertex& b, double t) {
    // Equal ends give exactly that value, so a flat depth stays flat even when infinite.
    const auto mix = [t](double from, double to) {
        return from == to ? from : std::lerp(from, to, t);
    };
    ClipVertex vertex{mix(a.x, b.x), mix(a.y, b.y), mix(a.z, b.z), mix(a.w, b.w)};
    std::ranges::transform(a.varyings, b.varyings, vertex.varyings.begin(), mix);
    return vertex;
}

/// Keeps the side on which `distance` is not negative.
template <class Distance>
bool clipAgainst(Polygon& polygon, Distance distance) {
    const auto inside = [&](const ClipVertex& vertex) { return distance(vertex) >= 0; };
    if (std::ranges::all_of(polygon, inside))
        return false;
    Polygon kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const ClipVertex& a = polygon[i];
        const ClipVertex& b = polygon[(i + 1) % polygon.size()];
        if (inside(a))
            kept.push_back(a);
        if (inside(a) == inside(b))
            continue;
        // Always from the inner end, so that neighbours cut a shared edge at the same point.
        const ClipVertex& inner = inside(a) ? a : b;
        const ClipVertex& outer = inside(a) ? b : a;
        kept.push_back(
            between(inner, outer, distance(inner) / (distance(inner) - distance(outer))));
    }
    polygon = std::move(kept);
    return true;
}

} // namespace

void clipToGuardBand(Polygon& polygon, double reach) {
    constexpr double kNearestW = 1e-6;
    const auto isPlaced = [](const ClipVertex& v) { return std::isfinite(v.x + v.y + v.w); };
    if (!std::ranges::all_of(polygon, isPlaced))
        polygon.clear();
    clipAgainst(polygon, [](const ClipVertex& v) { return v.w - kNearestW; });
    for (const double side : {-1.0, 1.0}) {
        clipAgainst(polygon, [=](const ClipVertex& v) { return reach * v.w + side * v.x; });
        clipAgainst(polygon, [=](const ClipVertex& v) { return reach * v.w + side * v.y; });
    }
    // A cut through an enormous triangle can miss the band by rounding.
    for (ClipVertex& v : polygon) {
        v.w = std::max(v.w, kNearestW);
        v.x = std::clamp(v.x, -reach * v.w, reach * v.w);
        v.y = std::clamp(v.y, -reach * v.w, reach * v.w);
    }
}

bool clipDepth(Polygon& polygon) {
    if (!std::ranges::all_of(polygon, [](const ClipVertex& v) { return std::isfinite(v.z); })) {
        polygon.clear();
        return true;
    }
    const bool cutNear = clipAgainst(polygon, [](const ClipVertex& v) { return v.z; });
    const bool cutFar = clipAgainst(polygon, [](const ClipVertex& v) { return v.w - v.z; });
    for (ClipVertex& v : polygon)
        v.z = std::clamp(v.z, 0.0, v.w);
    return cutNear || cutFar;
}

} // namespace fragstack
