#include "core/scene/writer.h"

#include "core/scene/members.h"

#include <cmath>

namespace fragstack {
namespace {

template <HasMembers T>
JsonOutput write(const T& object);
template <class T>
JsonOutput write(const std::optional<T>& value);
template <std::ranges::range List>
JsonOutput write(const List& values);

template <class Number>
    requires std::is_arithmetic_v<Number>
JsonOutput write(Number value) {
    return value;
}

template <NamedEnum Enum>
JsonOutput write(Enum value) {
    return nameOf(value);
}

JsonOutput write(const std::string& text) {
    return text;
}
JsonOutput write(ChannelMask mask) {
    return mask.bits;
}
JsonOutput write(Pixel pixel) {
    return write(std::array{pixel.x, pixel.y});
}
JsonOutput write(const PixelRect& rect) {
    return write(std::array{rect.left, rect.top, rect.right, rect.bottom});
}

JsonOutput write(const std::array<RenderTargetBlend, kMaxTargets>& targets) {
    std::span<const RenderTargetBlend> used = targets;
    while (!used.empty() && used.back() == RenderTargetBlend{})
        used = used.first(used.size() - 1);
    return write(used);
}

/// Compares the spellings, because −0 equals 0 and yet must be kept.
template <class T>
void setUnlessDefault(JsonOutput& object, std::string_view name, const T& value, const T& usual) {
    JsonOutput written = write(value);
    if (value != usual || written.oneLine() != write(usual).oneLine())
        object.set(name, std::move(written));
}

template <HasMembers T>
JsonOutput write(const T& object) {
    const T usual{};
    JsonOutput out = JsonOutput::object();
    forEachMember<T>([&](std::string_view name, auto pointer) {
        setUnlessDefault(out, name, object.*pointer, usual.*pointer);
    });
    return out;
}

template <class T>
JsonOutput write(const std::optional<T>& value) {
    return value ? write(*value) : JsonOutput();
}

template <std::ranges::range List>
JsonOutput write(const List& values) {
    JsonOutput out = JsonOutput::list();
    for (const auto& value : values)
        out.add(write(value));
    return out;
}

std::pair<float, float> forwards(float start, float length) {
    return length < 0 ? std::pair{start + length, -length} : std::pair{start, length};
}

JsonOutput writeDraw(const Draw& draw) {
    static const Draw usual;
    JsonOutput out = JsonOutput::object();
    setUnlessDefault(out, "name", draw.name, usual.name);
    if (draw.shader.outputs.size() == 1 && draw.shader.output(0))
        setUnlessDefault(out, "color", draw.shader.outputs[0], usual.shader.outputs[0]);
    else
        out.set("outputs", write(draw.shader.outputs));
    // A lesson may give a rectangle a negative side, which a scene file cannot hold.
    const auto* rect = std::get_if<Rect>(&draw.figure);
    if (draw.hasFlatDepth()) {
        setUnlessDefault(out, "depth", draw.depth, usual.depth);
        const bool mirrored = rect && (rect->width < 0) != (rect->height < 0);
        const Face other = draw.face == Face::Front ? Face::Back : Face::Front;
        setUnlessDefault(out, "face", mirrored ? other : draw.face, usual.face);
    }
    if (rect) {
        const auto [x, width] = forwards(rect->x, rect->width);
        const auto [y, height] = forwards(rect->y, rect->height);
        out.set("rect", write(std::array{x, y, width, height}));
    }
    if (const auto* triangles = std::get_if<TriangleList>(&draw.figure))
        out.set("triangles", write(*triangles));
    if (const auto* mesh = std::get_if<Mesh>(&draw.figure))
        out.set("mesh", write(*mesh));
    setUnlessDefault(out, "vertexColors", draw.vertexColors, usual.vertexColors);
    setUnlessDefault(out, "pattern", draw.pattern, usual.pattern);
    setUnlessDefault(out, "motion", draw.motion, usual.motion);
    forEachOf(kShaderMembers, [&](std::string_view name, auto pointer) {
        setUnlessDefault(out, name, draw.shader.*pointer, usual.shader.*pointer);
    });
    if (!draw.stateName.empty())
        out.set("state", draw.stateName);
    else if (JsonOutput own = write(draw.ownState); !own.empty())
        out.set("state", std::move(own));
    return out;
}

} // namespace

JsonOutput toJson(const PipelineState& state) {
    return write(state);
}

JsonOutput toJson(const Scene& scene) {
    static const Scene usual;
    const Framebuffer& framebuffer = scene.framebuffer;
    JsonOutput out = JsonOutput::object();
    out.set("fragstack", kSceneVersion);
    setUnlessDefault(out, "title", scene.title, usual.title);
    setUnlessDefault(out, "size", std::array{framebuffer.width, framebuffer.height}, {1, 1});
    setUnlessDefault(out, "samples", framebuffer.samples, usual.framebuffer.samples);
    setUnlessDefault(out, "probe", scene.probe, usual.probe);
    setUnlessDefault(out, "targets", framebuffer.targets, usual.framebuffer.targets);
    setUnlessDefault(out, "depthStencil", framebuffer.depthStencil, usual.framebuffer.depthStencil);
    setUnlessDefault(out, "camera", scene.camera, usual.camera);
    setUnlessDefault(out, "time", scene.time, usual.time);

    JsonOutput states = JsonOutput::object();
    for (const NamedState& named : scene.states)
        states.set(named.name, write(named.state));
    if (!states.empty())
        out.set("states", std::move(states));

    JsonOutput draws = JsonOutput::list();
    for (const Draw& draw : scene.draws)
        draws.add(writeDraw(draw));
    if (!draws.empty())
        out.set("draws", std::move(draws));
    return out;
}

std::string writeScene(const Scene& scene) {
    return toJson(scene).tidy();
}

} // namespace fragstack
