#include "core/course/lesson.h"

#include <algorithm>

namespace fragstack {
namespace {

constexpr std::size_t kAspects = 8;
/// In the order of Aspect: the values, then the codes.
constexpr std::string_view kMeasureNames[] = {
    "color",     "rgba",     "red",     "green",     "blue",     "alpha",     "depth",    "stencil",
    "colorCode", "rgbaCode", "redCode", "greenCode", "blueCode", "alphaCode", "depthCode"};

} // namespace

std::span<const std::string_view> measureNames() {
    return kMeasureNames;
}

Measure measureAt(std::size_t indexOfName) {
    const auto aspect = static_cast<Aspect>(indexOfName % kAspects);
    return {aspect, indexOfName >= kAspects || aspect == Aspect::Stencil};
}

int findDraw(const Scene& scene, std::string_view name) {
    const auto found = std::ranges::find(scene.draws, name, &Draw::name);
    return found == scene.draws.end() ? -1 : static_cast<int>(found - scene.draws.begin());
}

} // namespace fragstack
