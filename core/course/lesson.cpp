#include "core/course/lesson.h"

#include <algorithm>

namespace fragstack {
namespace {

constexpr std::pair<std::string_view, Measure> kMeasures[] = {
    {"color", {Aspect::Rgb}},
    {"rgba", {Aspect::Rgba}},
    {"red", {Aspect::Red}},
    {"green", {Aspect::Green}},
    {"blue", {Aspect::Blue}},
    {"alpha", {Aspect::Alpha}},
    {"depth", {Aspect::Depth}},
    {"stencil", {Aspect::Stencil, true}},
    {"colorCode", {Aspect::Rgb, true}},
    {"rgbaCode", {Aspect::Rgba, true}},
    {"redCode", {Aspect::Red, true}},
    {"greenCode", {Aspect::Green, true}},
    {"blueCode", {Aspect::Blue, true}},
    {"alphaCode", {Aspect::Alpha, true}},
    {"depthCode", {Aspect::Depth, true}},
};

} // namespace

std::span<const std::string_view> measureNames() {
    static constexpr auto kNames = [] {
        std::array<std::string_view, std::size(kMeasures)> names;
        std::ranges::transform(kMeasures, names.begin(), [](auto each) { return each.first; });
        return names;
    }();
    return kNames;
}

Measure measureAt(std::size_t indexOfName) {
    return kMeasures[indexOfName].second;
}

std::vector<int> channelsOf(Aspect aspect) {
    using enum Aspect;
    switch (aspect) {
    case Rgb: return {0, 1, 2};
    case Rgba: return {0, 1, 2, kAlpha};
    case Red: return {0};
    case Green: return {1};
    case Blue: return {2};
    case Alpha: return {kAlpha};
    case Depth:
    case Stencil: return {};
    }
    return {};
}

int findDraw(const Scene& scene, std::string_view name) {
    const auto found = std::ranges::find(scene.draws, name, &Draw::name);
    return found == scene.draws.end() ? -1 : static_cast<int>(found - scene.draws.begin());
}

} // namespace fragstack
