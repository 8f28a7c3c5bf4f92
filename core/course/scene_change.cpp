#include "core/course/scene_change.h"

#include "core/course/lesson.h"
#include "core/course/lesson_fault.h"
#include "core/scene/setting_table.h"

#include <algorithm>

namespace fragstack {
namespace {

int readInt(const JsonNode& node, int highest) {
    return static_cast<int>(node.integer(0, highest));
}

/// `others`, then the settings that a change can spell, either of the scene or of a draw.
std::vector<std::string_view> namesWith(std::vector<std::string_view> others, bool ofScene) {
    for (const SceneSetting& setting : settingTable()) {
        if (setting.parse && (setting.scope == SettingScope::Scene) == ofScene)
            others.emplace_back(setting.id);
    }
    return others;
}

void require(SettingNeeds needs, const JsonNode& value, int slot, const Framebuffer& framebuffer) {
    if (needs == SettingNeeds::Target && !framebuffer.target(slot))
        throw LessonFault(LessonProblem::NoSuchTarget, value, {std::to_string(slot)});
    if (needs == SettingNeeds::DepthBuffer && !framebuffer.depthStencil)
        throw LessonFault(LessonProblem::NoDepthBuffer, value);
}

void applySetting(std::string_view id, const JsonNode& value, SettingPlace place, Scene& scene) {
    const SceneSetting& setting = settingNamed(id);
    require(setting.needs, value, place.slot, scene.framebuffer);
    setting.set(scene, place, setting.parse(value));
}

void changeDraw(const JsonNode& node, SettingPlace place, Scene& scene,
                std::vector<UsedControl>& used) {
    const std::vector<std::string_view> names = namesWith({"state", "target"}, false);
    node.readMembers(names, [&](std::size_t index, const JsonNode& value) {
        Draw& draw = scene.draws[place.draw];
        // "target" chooses the slot for the members that follow it.
        if (names[index] == "target") {
            place.slot = readInt(value, kMaxTargets - 1);
            return;
        }
        if (names[index] != "state")
            applySetting(names[index], value, place, scene);
        else if (scene.findState(value.text()))
            draw.stateName = value.text();
        else
            value.fail(Problem::UnknownState, {value.text(), ""});
        used.push_back({std::string(names[index]), draw.name});
    });
}

void keepInOrder(const JsonNode& node, Scene& scene) {
    std::vector<Draw> kept;
    for (const JsonNode& name : node.items(kMaxDraws)) {
        const auto draw = scene.draws.begin() + readDrawName(name, scene);
        kept.push_back(std::move(*draw));
        scene.draws.erase(draw);
    }
    scene.draws = std::move(kept);
}

void paintStencil(const JsonNode& patches, DepthStencilView& view) {
    for (const JsonNode& patch : patches.items(kMaxDraws)) {
        const std::vector<JsonNode> n = patch.exactly(5);
        view.stencilPatches.push_back({{readInt(n[0], kMaxSide), readInt(n[1], kMaxSide),
                                        readInt(n[2], kMaxSide), readInt(n[3], kMaxSide)},
                                       static_cast<std::uint8_t>(readInt(n[4], 0xFF))});
    }
}

void setInScene(std::string_view name, const JsonNode& value, int slot, Scene& scene) {
    Framebuffer& framebuffer = scene.framebuffer;
    if (name == "order") {
        keepInOrder(value, scene);
    } else if (name == "probe") {
        const std::vector<JsonNode> xy = value.exactly(2);
        scene.probe = {readInt(xy[0], framebuffer.width - 1),
                       readInt(xy[1], framebuffer.height - 1)};
    } else if (name == "paint") {
        require(SettingNeeds::DepthBuffer, value, slot, framebuffer);
        paintStencil(value, *framebuffer.depthStencil);
    } else {
        applySetting(name, value, {.slot = slot}, scene);
    }
}

} // namespace

int readDrawName(const JsonNode& node, const Scene& scene) {
    const int draw = findDraw(scene, node.text());
    if (draw < 0)
        throw LessonFault(LessonProblem::UnknownDraw, node, {node.text()});
    return draw;
}

std::vector<UsedControl> applyChange(const JsonNode& change, int slot, Scene& scene) {
    const std::vector<std::string_view> names = namesWith({"order", "probe", "paint"}, true);
    std::vector<UsedControl> used;
    for (const auto& [name, value] : change.entries()) {
        if (value.isObject()) {
            const int draw = findDraw(scene, name);
            if (draw < 0)
                throw LessonFault(LessonProblem::UnknownDraw, value, {name});
            changeDraw(value, {draw, slot}, scene, used);
            continue;
        }
        const auto known = std::ranges::find_if(
            names, [&written = name](auto each) { return equalIgnoringCase(each, written); });
        if (known == names.end())
            value.fail(Problem::UnknownMember, {name, std::string(nearestWord(names, name))});
        setInScene(*known, value, slot, scene);
        used.push_back({std::string(*known)});
    }
    return used;
}

} // namespace fragstack
