#include "core/scene/edits.h"

#include "core/scene/mesh_stage.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace fragstack {
namespace {

template <class Named>
std::string unusedName(const std::vector<Named>& existing, const std::string& stem, int first) {
    std::set<std::string_view> taken;
    for (const Named& each : existing)
        taken.insert(each.name);
    int number = first;
    while (taken.contains(stem + std::to_string(number)))
        ++number;
    return stem + std::to_string(number);
}

/// Each card reaches further in another direction, and every one holds the followed pixel.
Rect cardAround(const Scene& scene) {
    struct Reach {
        float left, top, right, bottom;
    };
    constexpr Reach kReaches[] = {{0.26F, 0.42F, 0.08F, 0.08F}, {0.36F, 0.22F, 0.14F, 0.27F},
                                  {0.18F, 0.15F, 0.37F, 0.42F}, {0.09F, 0.37F, 0.40F, 0.12F},
                                  {0.44F, 0.08F, 0.05F, 0.37F}, {0.05F, 0.46F, 0.23F, 0.19F},
                                  {0.46F, 0.31F, 0.11F, 0.04F}, {0.12F, 0.04F, 0.46F, 0.31F}};
    const Reach reach = kReaches[scene.draws.size() % std::size(kReaches)];
    const Pixel probe = scene.probePixel();
    const auto side = [](int centre, float before, float after, int length) {
        const auto pixels = [length](float part) {
            return static_cast<int>(std::lround(part * static_cast<float>(length)));
        };
        const int first = std::max(centre - pixels(before), 0);
        const int end = std::min(centre + 1 + pixels(after), length);
        return std::pair{static_cast<float>(first), static_cast<float>(end - first)};
    };
    const auto [x, width] = side(probe.x, reach.left, reach.right, scene.framebuffer.width);
    const auto [y, height] = side(probe.y, reach.top, reach.bottom, scene.framebuffer.height);
    return {x, y, width, height};
}

double sortDepth(const Scene& scene, const Draw& draw) {
    double depth = draw.shader.depth.value_or(draw.depth);
    if (const auto* mesh = std::get_if<Mesh>(&draw.figure)) {
        depth = distanceFromCamera(scene, draw, *mesh) / scene.camera.farPlane;
    } else if (const auto* list = std::get_if<TriangleList>(&draw.figure);
               list && !draw.shader.depth) {
        depth = 0;
        for (const auto& [a, b, c] : *list)
            depth += (a[2] + b[2] + c[2]) / (3.0 * static_cast<double>(list->size()));
    }
    return std::isnan(depth) ? 0 : depth;
}

/// "f2" before "f10".
auto naturalKey(const std::string& name) {
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    return std::tuple{name.substr(0, digits), name.size() - digits, name.substr(digits)};
}

void dropIfUnused(Scene& scene, const std::string& stateName) {
    if (countUsers(scene, stateName) == 0)
        std::erase_if(scene.states,
                      [&](const NamedState& state) { return state.name == stateName; });
}

} // namespace

Scene blankScene() {
    Scene scene;
    scene.framebuffer.width = 64;
    scene.framebuffer.height = 48;
    scene.framebuffer.targets = {Target{ColorFormat::Rgba16Unorm}};
    return scene;
}

int addCard(Scene& scene, int like) {
    constexpr Color kColors[] = {{1, 0, 0, 1}, {0, 1, 1, 1}, {0, 0, 1, 1},    {1, 0, 1, 1},
                                 {1, 1, 0, 1}, {0, 1, 0, 1}, {1, 0.5F, 0, 1}, {1, 1, 1, 1}};
    constexpr float kDepths[] = {0.8F, 0.6F, 0.4F, 0.2F, 0.7F, 0.5F, 0.3F, 0.1F};
    Draw draw{.name = unusedName(scene.draws, "f", 1),
              .figure = cardAround(scene),
              .depth = kDepths[scene.draws.size() % std::size(kDepths)]};
    Color color = kColors[scene.draws.size() % std::size(kColors)];
    if (like >= 0 && like < scene.drawCount()) {
        if (scene.draws[like].stateName.empty())
            splitState(scene, like);
        draw.stateName = scene.draws[like].stateName;
    } else {
        if (scene.states.empty())
            scene.states.push_back({"A"});
        draw.stateName = scene.states.front().name;
    }
    if (const Target* target = scene.framebuffer.target(0);
        target && layoutOf(target->format).isInteger())
        std::ranges::transform(color, color.begin(),
                               [](float value) { return std::round(value * 255); });
    const bool dualSource = scene.stateOf(draw).blend.renderTarget[0].uses(isSecondSourceFactor);
    draw.shader.outputs.assign(std::max(scene.framebuffer.slotCount(), dualSource ? 2 : 1), color);
    scene.draws.push_back(std::move(draw));
    return scene.drawCount() - 1;
}

int addTriangle(Scene& scene, int like) {
    const int index = addCard(scene, like);
    Draw& draw = scene.draws[index];
    const auto [x, y, width, height] = std::get<Rect>(draw.figure);
    const Pixel probe = scene.probePixel();
    // The apex stands over the followed pixel, and the base is the card's lower edge.
    const float apex = static_cast<float>(probe.x) + 0.5F;
    std::array<Vec3, 3> corners{
        {{apex, y, draw.depth}, {x + width, y + height, draw.depth}, {x, y + height, draw.depth}}};
    if (scene.stateOf(draw).rasterizer.frontCounterClockwise)
        std::swap(corners[1], corners[2]);
    draw.figure = TriangleList{corners};
    return index;
}

int duplicateDraw(Scene& scene, int index) {
    Draw copy = scene.draws[index];
    const std::string stem = std::get<0>(naturalKey(copy.name));
    copy.name = stem.empty() ? "" : unusedName(scene.draws, stem, stem == copy.name ? 2 : 1);
    scene.draws.insert(scene.draws.begin() + index + 1, std::move(copy));
    return index + 1;
}

void moveDraw(Scene& scene, int from, int to) {
    const auto first = scene.draws.begin();
    if (from < to)
        std::rotate(first + from, first + from + 1, first + to + 1);
    else
        std::rotate(first + to, first + from, first + from + 1);
}

bool isTranslucent(const Scene& scene, const Draw& draw) {
    return scene.stateOf(draw).blend.renderTarget[0].blendEnable && draw.mainColor()[kAlpha] < 1;
}

void sortDraws(Scene& scene, SortOrder order) {
    const auto by = [&](auto key) { std::ranges::stable_sort(scene.draws, {}, key); };
    switch (order) {
    case SortOrder::BackToFront:
        return by([&](const Draw& draw) { return -sortDepth(scene, draw); });
    case SortOrder::FrontToBack:
        return by([&](const Draw& draw) { return sortDepth(scene, draw); });
    case SortOrder::OpaqueFirst:
        return by([&](const Draw& draw) {
            const bool translucent = isTranslucent(scene, draw);
            return std::pair{translucent, translucent ? -sortDepth(scene, draw) : 0};
        });
    case SortOrder::ByName: return by([](const Draw& draw) { return naturalKey(draw.name); });
    case SortOrder::Reverse: std::ranges::reverse(scene.draws); return;
    }
}

int countUsers(const Scene& scene, std::string_view stateName) {
    return static_cast<int>(std::ranges::count(scene.draws, stateName, &Draw::stateName));
}

void splitState(Scene& scene, int index) {
    Draw& draw = scene.draws[index];
    // Letters are names in every language.
    std::string name = "A";
    while (scene.findState(name) && name != "Z")
        ++name[0];
    if (scene.findState(name))
        name = unusedName(scene.states, "A", 2);
    const PipelineState copy = scene.stateOf(draw);
    scene.states.push_back({name, copy});
    shareState(scene, index, name);
}

void shareState(Scene& scene, int index, const std::string& stateName) {
    Draw& draw = scene.draws[index];
    const std::string old = std::exchange(draw.stateName, stateName);
    draw.ownState = {};
    dropIfUnused(scene, old);
}

bool renameState(Scene& scene, int index, const std::string& name) {
    if (name.empty() || scene.findState(name))
        return false;
    if (scene.draws[index].stateName.empty())
        splitState(scene, index);
    const std::string old = scene.draws[index].stateName;
    std::ranges::find(scene.states, old, &NamedState::name)->name = name;
    for (Draw& draw : scene.draws) {
        if (draw.stateName == old)
            draw.stateName = name;
    }
    return true;
}

void shiftDepth(TriangleList& triangles, float from, float to) {
    for (std::array<Vec3, 3>& triangle : triangles) {
        for (Vec3& corner : triangle)
            corner[2] = corner[2] == from || !std::isfinite(from) ? to : corner[2] + (to - from);
    }
}

void takeViewpoint(Scene& scene, const Scene& other) {
    scene.camera.yaw = other.camera.yaw;
    scene.camera.pitch = other.camera.pitch;
    scene.camera.distance = other.camera.distance;
    scene.time = other.time;
}

void resizeScene(Scene& scene, int width, int height) {
    Framebuffer& framebuffer = scene.framebuffer;
    const auto scaleX = [&](float x) {
        return x * static_cast<float>(width) / static_cast<float>(framebuffer.width);
    };
    const auto scaleY = [&](float y) {
        return y * static_cast<float>(height) / static_cast<float>(framebuffer.height);
    };
    const auto scaled = [&](const PixelRect& rect) {
        const PixelRect r = rect.intersected(framebuffer.bounds());
        const auto x = [&](int at) {
            return static_cast<int>(
                std::lround(scaleX(static_cast<float>(std::clamp(at, 0, kMaxSide)))));
        };
        const auto y = [&](int at) {
            return static_cast<int>(
                std::lround(scaleY(static_cast<float>(std::clamp(at, 0, kMaxSide)))));
        };
        return PixelRect{x(r.left), y(r.top), x(r.right), y(r.bottom)};
    };
    const auto scaleScissor = [&](PipelineState& state) {
        if (state.scissorRect)
            state.scissorRect = scaled(*state.scissorRect);
    };
    for (NamedState& named : scene.states)
        scaleScissor(named.state);
    for (Draw& draw : scene.draws) {
        scaleScissor(draw.ownState);
        if (auto* rect = std::get_if<Rect>(&draw.figure))
            *rect = {scaleX(rect->x), scaleY(rect->y), scaleX(rect->width), scaleY(rect->height)};
        if (auto* list = std::get_if<TriangleList>(&draw.figure)) {
            for (std::array<Vec3, 3>& triangle : *list) {
                for (Vec3& corner : triangle)
                    corner = {scaleX(corner[0]), scaleY(corner[1]), corner[2]};
            }
        }
        if (Vec3& move = draw.motion.move; !std::holds_alternative<Mesh>(draw.figure))
            move = {scaleX(move[0]), scaleY(move[1]), move[2]};
    }
    if (framebuffer.depthStencil) {
        for (StencilPatch& patch : framebuffer.depthStencil->stencilPatches) {
            const PixelRect r = scaled(patch.pixels());
            patch.rect = {r.left, r.top, r.right - r.left, r.bottom - r.top};
        }
    }
    if (scene.probe) {
        scene.probe =
            Pixel{std::min(static_cast<int>(scaleX(static_cast<float>(scene.probe->x) + 0.5F)),
                           width - 1),
                  std::min(static_cast<int>(scaleY(static_cast<float>(scene.probe->y) + 0.5F)),
                           height - 1)};
    }
    framebuffer.width = width;
    framebuffer.height = height;
}

} // namespace fragstack
