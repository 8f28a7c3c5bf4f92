#include "core/course/scene_change.h"

#include "core/course/lesson.h"
#include "core/course/lesson_fault.h"
#include "core/json/document.h"
#include "core/json/output.h"
#include "core/scene/controls.h"
#include "core/scene/edits.h"
#include "core/scene/members.h"
#include "core/scene/reader.h"

#include <algorithm>
#include <iterator>

namespace fragstack {
namespace {

template <class T>
bool hasMember(std::string_view name) {
    bool found = false;
    forEachMember<T>([&](std::string_view each, auto) { found = found || each == name; });
    return found;
}

JsonOutput within(std::string_view member, JsonOutput value) {
    return JsonOutput::object().set(member, std::move(value));
}

JsonOutput copyOf(const JsonNode& node) {
    if (node.isNull())
        return {};
    if (node.isText())
        return node.text();
    if (node.isList()) {
        JsonOutput list = JsonOutput::list();
        for (const JsonNode& item : node.items(4))
            list.add(item.number());
        return list;
    }
    try {
        return node.number();
    } catch (const InputError&) {
        return node.boolean();
    }
}

/// A setting in the place that it has in a scene file's state.
JsonOutput nested(std::string_view name, JsonOutput value, int slot) {
    if (const std::size_t dot = name.find('.'); dot != std::string_view::npos)
        return within("DepthStencilState",
                      within(name.substr(0, dot), within(name.substr(dot + 1), std::move(value))));
    JsonOutput member = within(name, std::move(value));
    if (hasMember<RenderTargetBlend>(name)) {
        JsonOutput targets = JsonOutput::list();
        for (int skipped = 0; skipped < slot; ++skipped)
            targets.add({});
        return within("BlendState", within("RenderTarget", targets.add(std::move(member))));
    }
    if (hasMember<BlendState>(name))
        return within("BlendState", std::move(member));
    if (hasMember<DepthStencilState>(name))
        return within("DepthStencilState", std::move(member));
    if (hasMember<RasterizerState>(name))
        return within("RasterizerState", std::move(member));
    return hasMember<Viewport>(name) ? within("Viewport", std::move(member)) : member;
}

/// The scene's reader does the reading, so that a value may be spelt here as it may be there.
void setInState(std::string_view name, const JsonNode& value, int slot, PipelineState& state) {
    const JsonDocument document(nested(name, copyOf(value), slot).oneLine());
    try {
        readStateInto(document.root(), state);
    } catch (const InputError& error) {
        value.fail(error.diagnostic.problem, error.diagnostic.arguments);
    }
}

float readFloat(const JsonNode& node) {
    return static_cast<float>(node.finiteNumber());
}

int readInt(const JsonNode& node, int highest) {
    return static_cast<int>(node.integer(0, highest));
}

Color& outputOf(Draw& draw, int slot) {
    auto& outputs = draw.shader.outputs;
    outputs.resize(std::max(outputs.size(), static_cast<std::size_t>(slot) + 1));
    return outputs[slot] ? *outputs[slot] : outputs[slot].emplace();
}

void setInDraw(std::string_view name, const JsonNode& value, int slot, Scene& scene, Draw& draw) {
    const auto optionalFloat = [&] {
        return value.isNull() ? std::nullopt : std::optional(readFloat(value));
    };
    if (name == "color") {
        outputOf(draw, slot) = readColor(value);
    } else if (name == "alpha") {
        outputOf(draw, slot)[kAlpha] = readFloat(value);
    } else if (name == "secondColor") {
        outputOf(draw, 1) = readColor(value);
    } else if (name == "depth") {
        draw.depth = readFloat(value);
        if (auto* triangles = std::get_if<TriangleList>(&draw.figure)) {
            for (std::array<Vec3, 3>& corners : *triangles)
                corners[0][2] = corners[1][2] = corners[2][2] = draw.depth;
        }
    } else if (name == "face") {
        draw.face = value.enumerator<Face>();
    } else if (name == "rect") {
        const std::vector<JsonNode> n = value.exactly(4);
        draw.figure = Rect{readFloat(n[0]), readFloat(n[1]), readFloat(n[2]), readFloat(n[3])};
    } else if (name == "shaderDepth") {
        draw.shader.depth = optionalFloat();
    } else if (name == "discardBelow") {
        draw.shader.discardBelow = optionalFloat();
    } else if (name == "coverage") {
        draw.shader.coverage =
            value.isNull()
                ? std::nullopt
                : std::optional(static_cast<std::uint32_t>(value.integer(-1, 0xFFFFFFFF)));
    } else if (name == "state") {
        if (!scene.findState(value.text()))
            value.fail(Problem::UnknownState, {value.text(), ""});
        draw.stateName = value.text();
    } else {
        setInState(name, value, slot, scene.stateOf(draw));
    }
}

/// kSettings lists those of a state and a draw before "size", and the scene's from there on.
const std::string_view* firstSceneSetting() {
    return std::ranges::find(kSettings, "size");
}

void changeDraw(const JsonNode& node, int slot, Scene& scene, Draw& draw,
                std::vector<UsedControl>& used) {
    std::vector<std::string_view> names{"state", "target"};
    std::copy_if(std::begin(kSettings), firstSceneSetting(), std::back_inserter(names),
                 [](std::string_view name) { return !name.ends_with("Preset"); });
    node.readMembers(names, [&](std::size_t index, const JsonNode& value) {
        if (names[index] == "target") {
            slot = readInt(value, kMaxTargets - 1);
            return;
        }
        setInDraw(names[index], value, slot, scene, draw);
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

void setInDepthView(std::string_view name, const JsonNode& value, Framebuffer& framebuffer) {
    if (name == "depthFormat" && value.isNull()) {
        framebuffer.depthStencil.reset();
        return;
    }
    if (name == "depthFormat" && !framebuffer.depthStencil)
        framebuffer.depthStencil.emplace();
    if (!framebuffer.depthStencil)
        throw LessonFault(LessonProblem::NoDepthBuffer, value);
    DepthStencilView& view = *framebuffer.depthStencil;
    if (name == "depthFormat") {
        view.format = value.enumerator<DepthFormat>();
    } else if (name == "clearDepth") {
        view.clearDepth = readFloat(value);
    } else if (name == "clearStencil") {
        view.clearStencil = static_cast<std::uint8_t>(readInt(value, 0xFF));
    } else if (name == "readOnlyDepth") {
        view.readOnlyDepth = value.boolean();
    } else if (name == "readOnlyStencil") {
        view.readOnlyStencil = value.boolean();
    } else {
        for (const JsonNode& patch : value.items(kMaxDraws)) {
            const std::vector<JsonNode> n = patch.exactly(5);
            view.stencilPatches.push_back({{readInt(n[0], kMaxSide), readInt(n[1], kMaxSide),
                                            readInt(n[2], kMaxSide), readInt(n[3], kMaxSide)},
                                           static_cast<std::uint8_t>(readInt(n[4], 0xFF))});
        }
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
    } else if (name == "size") {
        const std::vector<JsonNode> sides = value.exactly(2);
        resizeScene(scene, static_cast<int>(sides[0].integer(1, kMaxSide)),
                    static_cast<int>(sides[1].integer(1, kMaxSide)));
    } else if (name == "samples") {
        framebuffer.samples = readInt(value, 16);
    } else if (name == "time") {
        scene.time = readFloat(value);
    } else if (name == "near") {
        scene.camera.nearPlane = readFloat(value);
    } else if (name != "format" && name != "clear") {
        setInDepthView(name, value, framebuffer);
    } else if (!framebuffer.target(slot)) {
        throw LessonFault(LessonProblem::NoSuchTarget, value, {std::to_string(slot)});
    } else if (name == "format") {
        framebuffer.targets[slot]->format = value.enumerator<ColorFormat>();
    } else {
        framebuffer.targets[slot]->clear = readColor(value);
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
    std::vector<std::string_view> names{"order", "probe", "paint"};
    names.insert(names.end(), firstSceneSetting(), std::end(kSettings));
    std::vector<UsedControl> used;
    for (const auto& [name, value] : change.entries()) {
        if (value.isObject()) {
            const int draw = findDraw(scene, name);
            if (draw < 0)
                throw LessonFault(LessonProblem::UnknownDraw, value, {name});
            changeDraw(value, slot, scene, scene.draws[draw], used);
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
