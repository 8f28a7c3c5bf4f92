// checkLimits(): what makes a scene impossible to draw at all.
#include "core/json/node.h"
#include "core/raster/triangle.h"
#include "core/scene/assembly.h"
#include "core/scene/shapes.h"
#include "core/scene/validation.h"

#include <algorithm>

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
        if (!custom && !mesh->faces.empty())
            refuse(Conflict, path / "mesh" / "faces", {"shape", "faces"});
        if (!custom && !draw.vertexColors.empty())
            refuse(Conflict, path / "vertexColors", {"shape", "vertexColors"});
        if (custom && mesh->vertices.empty() && !mesh->faces.empty())
            refuse(MissingMember, path / "mesh", {"vertices"});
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

/// Clipping must not multiply what a figure costs, so its pieces count for no more than a box
/// round them all for each of its own triangles.
std::int64_t boxPixels(const Polygon& polygon, int ownTriangles, PixelRect target) {
    std::int64_t pieces = 0;
    PixelRect all;
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        const Outline outline = snappedOutline(polygon[0], polygon[i - 1], polygon[i]);
        const PixelRect box = outline.bounds().intersected(target);
        if (outline.doubleArea() == 0 || box.empty())
            continue;
        all = pieces == 0
                  ? box
                  : PixelRect{std::min(all.left, box.left), std::min(all.top, box.top),
                              std::max(all.right, box.right), std::max(all.bottom, box.bottom)};
        pieces += box.area();
    }
    return std::min(pieces, ownTriangles * all.area());
}

void limitWork(const Scene& scene) {
    if (scene.drawCount() > kMaxDraws)
        refuse(TooMany, {"draws"}, {std::to_string(kMaxDraws), std::to_string(scene.drawCount())});
    if (scene.states.size() > kMaxDraws)
        refuse(TooMany, {"states"},
               {std::to_string(kMaxDraws), std::to_string(scene.states.size())});
    std::int64_t triangles = 0;
    for (int i = 0; i < scene.drawCount(); ++i)
        triangles += countTriangles(scene.draws[i], MemberPath{"draws"} / i);
    if (triangles > kMaxTriangles)
        refuse(TooManyTriangles, {"draws"}, {std::to_string(kMaxTriangles)});

    const Framebuffer& framebuffer = scene.framebuffer;
    std::int64_t pixels = 0;
    const auto add = [&](std::int64_t more) {
        pixels += more;
        if (pixels * framebuffer.samples > kMaxSamplesDrawn)
            refuse(TooMuchWork, {"draws"}, {std::to_string(kMaxSamplesDrawn)});
    };
    for (const StencilPatch& patch : framebuffer.stencilPatches())
        add(patch.pixels().intersected(framebuffer.bounds()).area());
    // Most scenes are under the limit even if every triangle fills the target.
    if ((pixels + triangles * framebuffer.bounds().area()) * framebuffer.samples <=
        kMaxSamplesDrawn)
        return;
    for (int i = 0; i < scene.drawCount(); ++i) {
        const Draw& draw = scene.draws[i];
        if (hasError(validateDraw(scene, i)))
            continue;
        assemble(scene, draw, [&](const Polygon& clipped, const Polygon* /*uncut*/) {
            add(boxPixels(clipped, draw.hasFlatDepth() ? 2 : 1, framebuffer.bounds()));
        });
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

} // namespace fragstack
