#include "core/scene/mesh_stage.h"

#include "core/scene/shapes.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/mat3x3.hpp>
#include <glm/matrix.hpp>

#include <algorithm>

namespace fragstack {
namespace {

using glm::dmat3;
using glm::dmat4;
using glm::dvec3;
using glm::dvec4;

constexpr dmat4 kIdentity(1);

dvec3 wide(const Vec3& v) {
    return {v[0], v[1], v[2]};
}

dvec3 unitOrUp(const dvec3& v) {
    return glm::length(v) > 0 ? glm::normalize(v) : dvec3(0, 1, 0);
}

dvec3 eyeOf(const Camera& camera) {
    const double yaw = glm::radians<double>(camera.yaw);
    const double pitch = glm::radians<double>(camera.pitch);
    const dvec3 back(std::sin(yaw) * std::cos(pitch), std::sin(pitch),
                     std::cos(yaw) * std::cos(pitch));
    return wide(camera.target) + static_cast<double>(camera.distance) * back;
}

/// From the camera's space to homogeneous pixels, with z from 0 at the near plane to 1 at the far.
dmat4 projection(const Camera& camera, const Framebuffer& framebuffer) {
    const double width = framebuffer.width;
    const double height = framebuffer.height;
    const dmat4 toPixels = glm::scale(glm::translate(kIdentity, {width / 2, height / 2, 0}),
                                      {width / 2, -height / 2, 1});
    return toPixels * glm::perspectiveRH_ZO<double>(glm::radians<double>(camera.fieldOfView),
                                                    width / height, camera.nearPlane,
                                                    camera.farPlane);
}

dmat4 matrixOf(const Placement& placement, const Motion& motion, double time) {
    dmat4 matrix = glm::translate(kIdentity, wide(placement.position) + time * wide(motion.move));
    const dvec3 angles = glm::radians(wide(placement.rotation) + time * wide(motion.spin));
    matrix = glm::rotate(matrix, angles.z, {0, 0, 1});
    matrix = glm::rotate(matrix, angles.y, {0, 1, 0});
    matrix = glm::rotate(matrix, angles.x, {1, 0, 0});
    return glm::scale(matrix, wide(placement.scale));
}

/// Keeps a copy's place and size, and gives it the camera's axes.
dmat4 facingCamera(const dmat4& model, const dmat4& view) {
    dmat4 turned(glm::transpose(dmat3(view)));
    for (int axis = 0; axis < 3; ++axis)
        turned[axis] *= glm::length(dvec3(model[axis]));
    turned[3] = model[3];
    return turned;
}

/// The mirror or the shadow, which act in the world after lighting.
dmat4 flatteningOf(const Mesh& mesh, const dvec3& light) {
    dmat4 matrix = kIdentity;
    if (mesh.mirrorY)
        matrix = glm::scale(glm::translate(matrix, {0, 2.0 * *mesh.mirrorY, 0}), {1, -1, 1});
    if (mesh.shadowY) {
        constexpr double kLowestSun = 0.05;
        const dvec3 slide = light / std::max(light.y, kLowestSun);
        dmat4 flatten = kIdentity;
        flatten[1] = {-slide.x, 0, -slide.z, 0};
        flatten[3] = dvec4(static_cast<double>(*mesh.shadowY) * dvec3(slide.x, 1, slide.z), 1);
        matrix = flatten * matrix;
    }
    return matrix;
}

/// Wrapped diffuse light, so that the side away from the light still shows its form.
double brightness(const dvec3& normal, const dvec3& light) {
    const double wrapped = (glm::dot(normal, light) + 1) / 2;
    return 0.3 + 0.7 * wrapped * wrapped;
}

} // namespace

void projectMesh(const Scene& scene, const Draw& draw, const Mesh& mesh,
                 const std::function<void(const std::array<ClipVertex, 3>&)>& take) {
    const double time = scene.time.value_or(0);
    const dvec3 light = unitOrUp(wide(scene.camera.light));
    const dmat4 view = glm::lookAtRH(eyeOf(scene.camera), wide(scene.camera.target), {0, 1, 0});
    const dmat4 worldToClip =
        projection(scene.camera, scene.framebuffer) * view * flatteningOf(mesh, light);
    const Surface custom = customSurface(mesh, draw.vertexColors);
    const Surface& surface = mesh.shape == Shape::Custom ? custom : surfaceOf(mesh.shape);
    const bool lit = mesh.shading == Shading::Lit && !mesh.shadowY;
    const std::vector<Instance> single(1);

    for (const Instance& instance : mesh.instances.empty() ? single : mesh.instances) {
        dmat4 model =
            matrixOf(mesh, draw.motion, time) * matrixOf(instance, {.move = instance.move}, time);
        if (mesh.billboard)
            model = facingCamera(model, view);
        const dmat4 toClip = worldToClip * model;
        const dvec3 x(model[0]), y(model[1]), z(model[2]);
        // Cofactors turn normals correctly even when a scale is 0.
        const dmat3 normalMatrix(glm::cross(y, z), glm::cross(z, x), glm::cross(x, y));
        const auto project = [&](const SurfacePoint& point) {
            const dvec4 clip = toClip * dvec4(wide(point.position), 1);
            const double shade =
                lit ? brightness(unitOrUp(normalMatrix * wide(point.normal)), light) : 1;
            ClipVertex vertex{
                clip.x, clip.y, clip.z, clip.w, {0, 0, 0, 0, point.uv[0], point.uv[1]}};
            for (int c = 0; c < 4; ++c)
                vertex.varyings[c] = static_cast<double>(point.color[c]) * instance.color[c] *
                                     (c == kAlpha ? 1 : shade);
            return vertex;
        };
        for (const auto& [a, b, c] : surface)
            take({project(a), project(c), project(b)});
    }
}

double distanceFromCamera(const Scene& scene, const Draw& draw, const Mesh& mesh) {
    return glm::distance(eyeOf(scene.camera),
                         dvec3(matrixOf(mesh, draw.motion, scene.time.value_or(0))[3]));
}

} // namespace fragstack
