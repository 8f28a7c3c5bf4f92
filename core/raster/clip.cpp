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

/// Keeps the side on which `distance` is not negative. A cut through an enormous triangle misses
/// the plane by rounding, so `settle` puts each new vertex exactly on it.
template <class Distance, class Settle>
bool clipAgainst(Polygon& polygon, Distance distance, Settle settle) {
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
        settle(kept.emplace_back(
            between(inner, outer, distance(inner) / (distance(inner) - distance(outer)))));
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
    clipAgainst(
        polygon, [](const ClipVertex& v) { return v.w - kNearestW; },
        [](ClipVertex& v) { v.w = kNearestW; });
    for (double ClipVertex::* axis : {&ClipVertex::x, &ClipVertex::y}) {
        for (const double side : {-1.0, 1.0})
            clipAgainst(
                polygon, [=](const ClipVertex& v) { return reach * v.w - side * v.*axis; },
                [=](ClipVertex& v) { v.*axis = side * reach * v.w; });
    }
}

bool clipDepth(Polygon& polygon) {
    if (!std::ranges::all_of(polygon, [](const ClipVertex& v) { return std::isfinite(v.z); })) {
        polygon.clear();
        return true;
    }
    const bool cutNear = clipAgainst(
        polygon, [](const ClipVertex& v) { return v.z; }, [](ClipVertex& v) { v.z = 0; });
    const bool cutFar = clipAgainst(
        polygon, [](const ClipVertex& v) { return v.w - v.z; }, [](ClipVertex& v) { v.z = v.w; });
    return cutNear || cutFar;
}

} // namespace fragstack
