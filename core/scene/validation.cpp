#include "core/scene/validation.h"

#include "core/json/node.h"
#include "core/scene/geometry.h"
#include "core/scene/shapes.h"
#include "core/state/state_rules.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace fragstack {
namespace {

using enum Problem;

[[noreturn]] void refuse(Problem problem, MemberPath path,
                         std::vector<std::string> arguments = {}) {
    throw InputError({problem, std::move(path), std::move(arguments)});
}

void requireRange(float value, float lowest, float highest, MemberPath path) {
    if (!(value >= lowest && value <= highest))
        refuse(ExpectedRange, std::move(path),
               {shortestText(lowest), shortestText(highest), shortestText(value)});
}

void limitBuffers(const Scene& scene) {
    const Framebuffer& framebuffer = scene.framebuffer;
    if (samplePattern(framebuffer.samples).empty())
        refuse(BadSampleCount, {"samples"}, {std::to_string(framebuffer.samples)});
    if (const Pixel probe = scene.probePixel(); !framebuffer.bounds().contains(probe.x, probe.y))
        refuse(ProbeOutside, {"probe"},
               {std::to_string(framebuffer.width), std::to_string(framebuffer.height)});
    std::int64_t bytes =
        framebuffer.depthStencil ? layoutOf(framebuffer.depthStencil->format).bytes : 0;
    for (const std::optional<Target>& target : framebuffer.targets)
        bytes += target ? layoutOf(target->format).bytes : 0;
    if (bytes * framebuffer.bounds().area() * framebuffer.samples >
        std::int64_t{kMaxBufferGibibytes} << 30)
        refuse(BuffersTooLarge, {"size"}, {std::to_string(kMaxBufferGibibytes)});
}

void limitCamera(const Scene& scene) {
    constexpr float kTiny = 1e-6F;
    constexpr float kHuge = 1e6F;
    const Camera& camera = scene.camera;
    requireRange(camera.distance, kTiny, kHuge, {"camera", "distance"});
    requireRange(camera.yaw, -kHuge, kHuge, {"camera", "yaw"});
    requireRange(camera.pitch, -kSteepestPitch, kSteepestPitch, {"camera", "pitch"});
    requireRange(camera.fieldOfView, 1, 170, {"camera", "fieldOfView"});
    requireRange(camera.nearPlane, kTiny, kHuge / 2, {"camera", "near"});
    requireRange(camera.farPlane, camera.nearPlane * 1.01F, kHuge, {"camera", "far"});
    requireRange(scene.time.value_or(0), 0, 1, {"time"});
}

/// Checks that the lists of a figure fit together, and returns how many triangles it has.
std::int64_t countTriangles(const Draw& draw, const MemberPath& path) {
    std::size_t corners = 4;
    std::size_t triangles = 2;
    if (const auto* list = std::get_if<TriangleList>(&draw.figure)) {
        triangles = list->size();
        corners = 3 * triangles;
    } else if (const auto* mesh = std::get_if<Mesh>(&draw.figure)) {
        const bool custom = mesh->shape == Shape::Custom;
        if (!custom && !mesh->vertices.empty())
            refuse(Conflict, path / "mesh" / "vertices", {"shape", "vertices"});
        if (custom && mesh->faces.empty())
            refuse(MissingMember, path / "mesh", {mesh->vertices.empty() ? "shape" : "faces"});
        corners = mesh->vertices.size();
        for (std::size_t face = 0; face < mesh->faces.size(); ++face) {
            for (const int vertex : mesh->faces[face]) {
                if (vertex < 0 || vertex >= std::ssize(mesh->vertices))
                    refuse(ExpectedInteger, path / "mesh" / "faces" / static_cast<int>(face),
                           {"0", std::to_string(std::ssize(mesh->vertices) - 1),
                            std::to_string(vertex)});
            }
        }
        triangles = (custom ? mesh->faces.size() : surfaceOf(mesh->shape).size()) *
                    std::max<std::size_t>(mesh->instances.size(), 1);
    }
    if (!draw.vertexColors.empty() && draw.vertexColors.size() != corners)
        refuse(WrongLength, path / "vertexColors",
               {std::to_string(corners), std::to_string(draw.vertexColors.size())});
    return static_cast<std::int64_t>(triangles);
}

void limitWork(const Scene& scene) {
    if (scene.drawCount() > kMaxDraws)
        refuse(TooMany, {"draws"}, {std::to_string(kMaxDraws), std::to_string(scene.drawCount())});
    std::int64_t triangles = 0;
    for (int i = 0; i < scene.drawCount(); ++i)
        triangles += countTriangles(scene.draws[i], MemberPath{"draws"} / i);
    if (triangles > kMaxTriangles)
        refuse(TooManyTriangles, {"draws"}, {std::to_string(kMaxTriangles)});

    const Framebuffer& framebuffer = scene.framebuffer;
    std::int64_t pixels = 0;
    for (const StencilPatch& patch : framebuffer.stencilPatches())
        pixels += patch.pixels().intersected(framebuffer.bounds()).area();
    // Most scenes are under the limit even if every triangle fills the target.
    if ((pixels + triangles * framebuffer.bounds().area()) * framebuffer.samples <=
        kMaxSamplesDrawn)
        return;
    for (const Triangle& triangle : buildGeometry(scene).triangles)
        pixels += triangle.outline.bounds().intersected(framebuffer.bounds()).area();
    if (pixels * framebuffer.samples > kMaxSamplesDrawn)
        refuse(TooMuchWork, {"draws"}, {std::to_string(kMaxSamplesDrawn)});
}

void checkColor(const Color& color, ColorFormat format, bool logicOp, const MemberPath& path,
                Diagnostics& found) {
    // Values a little above 1 are how a lesson shows clamping.
    constexpr float kSurelyAByte = 8;
    const ColorLayout& layout = layoutOf(format);
    for (int c = 0; c < 4; ++c) {
        const float value = color[c];
        if (!std::isfinite(value))
            continue;
        if (layout.isNormalized() && value >= kSurelyAByte)
            return found.push_back({ColorLooksLikeBytes, path, {shortestText(value)}});
        if (layout.isInteger() && value != std::trunc(value))
            return found.push_back({FractionInInteger, path, {shortestText(value)}});
        if (layout.isInteger() && logicOp &&
            value > static_cast<float>(layout.channel(c).allBits()))
            return found.push_back(
                {LogicSourceWide, path, {shortestText(value), std::to_string(layout.bits[c])}});
    }
}

void appendUnder(const MemberPath& root, Diagnostics inner, Diagnostics& found) {
    for (Diagnostic& diagnostic : inner) {
        diagnostic.path.insert(diagnostic.path.begin(), root.begin(), root.end());
        found.push_back(std::move(diagnostic));
    }
}

} // namespace

Diagnostics checkLimits(const Scene& scene) {
    try {
        limitBuffers(scene);
        limitCamera(scene);
        limitWork(scene);
        return {};
    } catch (const InputError& error) {
        return {error.diagnostic};
    }
}

Diagnostics validateFramebuffer(const Framebuffer& framebuffer) {
    Diagnostics found;
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        if (const Target* target = framebuffer.target(slot))
            checkColor(target->clear, target->format, false, MemberPath{"targets"} / slot / "clear",
                       found);
    }
    if (const auto& view = framebuffer.depthStencil;
        view && !(view->clearDepth >= 0 && view->clearDepth <= 1))
        found.push_back(
            {ClearDepthClamped, {"depthStencil", "clearDepth"}, {shortestText(view->clearDepth)}});
    return found;
}

Diagnostics validateDraw(const Scene& scene, int drawIndex) {
    const Draw& draw = scene.draws[drawIndex];
    const PipelineState& state = scene.stateOf(draw);
    const MemberPath path = MemberPath{"draws"} / drawIndex;
    const MemberPath statePath =
        draw.stateName.empty() ? path / "state" : MemberPath{"states", draw.stateName};
    Diagnostics found;
    appendUnder(statePath, checkState(state), found);
    appendUnder(statePath, checkStateInUse(state, scene.framebuffer, draw.shader), found);
    if (draw.shader.discardBelow && !draw.shader.output(0))
        found.push_back({NeedsOutputAlpha, path / "discardBelow"});
    for (int slot = 0; slot < scene.framebuffer.slotCount(); ++slot) {
        const Target* target = scene.framebuffer.target(slot);
        if (const Color* output = draw.shader.output(slot); output && target) {
            checkColor(*output, target->format, state.blend.forSlot(slot).logicOpEnable,
                       draw.shader.outputs.size() == 1 ? path / "color" : path / "outputs" / slot,
                       found);
        }
    }
    return found;
}

Diagnostics validate(const Scene& scene) {
    Diagnostics found = validateFramebuffer(scene.framebuffer);
    for (const NamedState& named : scene.states)
        appendUnder({"states", named.name}, checkState(named.state), found);
    for (int i = 0; i < scene.drawCount(); ++i)
        appendUnder({}, validateDraw(scene, i), found);

    // A shared state is reported once, however many draws use it.
    std::set<std::tuple<Problem, MemberPath, std::vector<std::string>>> seen;
    std::erase_if(found, [&](const Diagnostic& each) {
        return !seen.emplace(each.problem, each.path, each.arguments).second;
    });
    std::ranges::stable_sort(found, {}, &Diagnostic::severity);
    return found;
}

} // namespace fragstack
