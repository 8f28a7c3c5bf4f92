#include "core/scene/reader.h"

#include "core/json/document.h"
#include "core/scene/state_names.h"
#include "core/scene/validation.h"
#include "core/scene/value_reader.h"

#include <algorithm>
#include <charconv>

namespace fragstack {
namespace {

using spelling::kAnyLength;
using spelling::read;
using spelling::readList;

Rect readRect(const JsonNode& node) {
    const std::vector<JsonNode> items = node.exactly(4);
    const auto at = [&](int i) { return static_cast<float>(items[i].finiteNumber()); };
    const Rect rect{at(0), at(1), at(2), at(3)};
    if (rect.width < 0 || rect.height < 0)
        node.fail(Problem::NegativeSize);
    return rect;
}

/// z may be any number, since the pipeline has rules for NaN and infinite depths.
TriangleList readTriangles(const JsonNode& node) {
    TriangleList triangles;
    for (const JsonNode& triangle : node.items(kAnyLength)) {
        std::ranges::transform(triangle.exactly(3), triangles.emplace_back().begin(),
                               [](const JsonNode& corner) {
                                   const std::vector<JsonNode> xyz = corner.exactly(3);
                                   Vec3 position{static_cast<float>(xyz[0].finiteNumber()),
                                                 static_cast<float>(xyz[1].finiteNumber())};
                                   read(xyz[2], position[2]);
                                   return position;
                               });
    }
    return triangles;
}

void refuseTogether(const JsonNode& node, std::initializer_list<std::string_view> rivals) {
    std::string first;
    for (const std::string_view name : rivals) {
        const std::optional<JsonNode> found = node.find(name);
        if (found && !first.empty())
            found->fail(Problem::Conflict, {first, std::string(name)});
        if (found)
            first = name;
    }
}

Draw readDraw(const JsonNode& node, const StateNames& states) {
    static const std::vector<std::string_view> kNames = [] {
        std::vector<std::string_view> names{"name",      "state", "color", "outputs", "rect",
                                            "triangles", "mesh",  "depth", "face"};
        forEachOf(kShaderMembers, [&](std::string_view name, auto) { names.push_back(name); });
        names.insert(names.end(), {"vertexColors", "pattern", "motion"});
        return names;
    }();
    refuseTogether(node, {"color", "outputs"});
    refuseTogether(node, {"rect", "triangles", "mesh"});
    Draw draw;
    node.readMembers(kNames, [&](std::size_t index, const JsonNode& value) {
        const std::string_view name = kNames[index];
        if (value.isNull() && name != "color" && name != "outputs")
            return;
        if (name == "name")
            read(value, draw.name);
        else if (name == "state" && value.isText())
            draw.stateName = states.read(value);
        else if (name == "state")
            read(value, draw.ownState);
        else if (name == "color")
            read(value, draw.shader.outputs[0]);
        else if (name == "outputs")
            readList(value, draw.shader.outputs, kMaxTargets);
        else if (name == "rect")
            draw.figure = readRect(value);
        else if (name == "triangles")
            draw.figure = readTriangles(value);
        else if (name == "mesh")
            read(value, draw.figure.emplace<Mesh>());
        else if (name == "depth")
            read(value, draw.depth);
        else if (name == "face")
            read(value, draw.face);
        else if (name == "vertexColors")
            read(value, draw.vertexColors);
        else if (name == "pattern")
            read(value, draw.pattern);
        else if (name == "motion")
            read(value, draw.motion);
        forEachOf(kShaderMembers, [&](std::string_view member, auto pointer) {
            if (member == name)
                read(value, draw.shader.*pointer);
        });
    });
    return draw;
}

void readSize(const JsonNode& node, Framebuffer& framebuffer) {
    const std::vector<JsonNode> sides = node.exactly(2);
    for (const JsonNode& side : sides) {
        if (const double length = side.finiteNumber(); length > kMaxSide)
            node.fail(Problem::SideTooLong,
                      {std::to_string(kMaxSide), shortestText(static_cast<float>(length))});
    }
    framebuffer.width = static_cast<int>(sides[0].integer(1, kMaxSide));
    framebuffer.height = static_cast<int>(sides[1].integer(1, kMaxSide));
}

Pixel readPixel(const JsonNode& node) {
    std::array<int, 2> xy{};
    read(node, xy);
    return {xy[0], xy[1]};
}

void readStates(const JsonNode& node, Scene& scene) {
    const auto entries = node.entries();
    if (entries.size() > kMaxDraws)
        node.fail(Problem::TooMany, {std::to_string(kMaxDraws), std::to_string(entries.size())});
    for (const auto& [name, value] : entries) {
        if (name.empty())
            value.fail(Problem::BadMemberName);
        read(value, scene.states.emplace_back(NamedState{name}).state);
    }
}

Scene readRoot(const JsonNode& root) {
    if (const std::optional<JsonNode> version = root.find("fragstack"))
        version->requireVersionUpTo(kSceneVersion);
    static constexpr std::string_view kNames[] = {"fragstack", "title",   "size",         "samples",
                                                  "probe",     "targets", "depthStencil", "camera",
                                                  "time",      "states",  "draws"};
    Scene scene;
    root.readMembers(kNames, [&](std::size_t index, const JsonNode& value) {
        const std::string_view name = kNames[index];
        if (name == "depthStencil")
            read(value, scene.framebuffer.depthStencil);
        else if (value.isNull())
            return;
        else if (name == "title")
            read(value, scene.title);
        else if (name == "size")
            readSize(value, scene.framebuffer);
        else if (name == "samples")
            read(value, scene.framebuffer.samples);
        else if (name == "probe")
            scene.probe = readPixel(value);
        else if (name == "targets")
            readList(value, scene.framebuffer.targets, kMaxTargets);
        else if (name == "camera")
            read(value, scene.camera);
        else if (name == "time")
            read(value, scene.time);
        else if (name == "states")
            readStates(value, scene);
    });
    // Draws come last, because they name states that may stand after them in the file.
    if (const std::optional<JsonNode> draws = root.find("draws"); draws && !draws->isNull()) {
        const StateNames states(scene);
        for (const JsonNode& item : draws->items(kMaxDraws))
            scene.draws.push_back(readDraw(item, states));
    }
    return scene;
}

/// Only a file can hold these: the editors leave them out, and saving drops the first two.
void warnOfIdleMembers(const Scene& scene, Diagnostics& found) {
    const Draw plain;
    for (int i = 0; i < scene.drawCount(); ++i) {
        const Draw& draw = scene.draws[i];
        const MemberPath path = MemberPath{"draws"} / i;
        if (!draw.hasFlatDepth() && draw.depth != plain.depth)
            found.push_back({Problem::NoEffectOnFigure, path / "depth"});
        if (!draw.hasFlatDepth() && draw.face != plain.face)
            found.push_back({Problem::NoEffectOnFigure, path / "face"});
        if (!std::holds_alternative<Mesh>(draw.figure) && draw.motion.spin != plain.motion.spin)
            found.push_back({Problem::NoEffectOnFigure, path / "motion" / "spin"});
    }
}

Color readHexColor(const JsonNode& node) {
    std::string text = node.text();
    std::erase(text, ' ');
    if (!text.starts_with('#') || (text.size() != 7 && text.size() != 9))
        node.fail(Problem::ExpectedColor);
    Color color{0, 0, 0, 1};
    for (std::size_t c = 0; 1 + 2 * c < text.size(); ++c) {
        const char* digits = text.data() + 1 + 2 * c;
        unsigned code = 0;
        if (std::from_chars(digits, digits + 2, code, 16).ptr != digits + 2)
            node.fail(Problem::ExpectedColor);
        color[c] = static_cast<float>(code) / 255;
    }
    return color;
}

} // namespace

Color readColor(const JsonNode& node) {
    if (node.isText())
        return readHexColor(node);
    const std::vector<JsonNode> items =
        node.isList() ? node.items(kAnyLength) : std::vector<JsonNode>{};
    if (items.size() != 3 && items.size() != 4)
        node.fail(Problem::ExpectedColor);
    Color color{0, 0, 0, 1};
    for (std::size_t c = 0; c < items.size(); ++c)
        read(items[c], color[c]);
    return color;
}

void readStateInto(const JsonNode& node, PipelineState& state) {
    read(node, state);
}

SceneReading readScene(std::string text) {
    try {
        static constexpr ListLimit kLimits[] = {
            {"draws", kMaxDraws},     {"states", kMaxDraws},         {"targets", kMaxTargets},
            {"outputs", kMaxTargets}, {"RenderTarget", kMaxTargets}, {"instances", kMaxTriangles}};
        const JsonDocument document(std::move(text), kLimits);
        SceneReading reading{readRoot(document.root())};
        reading.diagnostics = checkLimits(*reading.scene);
        if (reading.diagnostics.empty()) {
            reading.diagnostics = validate(*reading.scene);
            warnOfIdleMembers(*reading.scene, reading.diagnostics);
        } else {
            reading.scene.reset();
        }
        for (Diagnostic& diagnostic : reading.diagnostics)
            diagnostic.line = document.lineOf(diagnostic.path);
        return reading;
    } catch (const InputError& error) {
        return {std::nullopt, {error.diagnostic}};
    }
}

} // namespace fragstack
