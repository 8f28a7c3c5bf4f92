#include "core/scene/shapes.h"

#include <cmath>
#include <numbers>

namespace fragstack {
namespace {

constexpr int kAround = 32;
constexpr float kPi = std::numbers::pi_v<float>;

Vec3 cross(const Vec3& a, const Vec3& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

/// Covers the unit square of (u, v) with triangles. Seen from outside, u runs right and v up.
template <class PointAt>
void addPatch(Surface& surface, int columns, int rows, PointAt pointAt) {
    const auto at = [&](int column, int row) {
        const float u = static_cast<float>(column) / static_cast<float>(columns);
        const float v = static_cast<float>(row) / static_cast<float>(rows);
        SurfacePoint point = pointAt(u, v);
        point.uv = {u, v};
        return point;
    };
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            surface.push_back({at(column, row), at(column + 1, row), at(column + 1, row + 1)});
            surface.push_back({at(column, row), at(column + 1, row + 1), at(column, row + 1)});
        }
    }
}

void addSquare(Surface& surface, const Vec3& right, const Vec3& up, float outward) {
    const Vec3 normal = cross(right, up);
    addPatch(surface, 1, 1, [&](float u, float v) {
        SurfacePoint point{{}, normal};
        for (int axis = 0; axis < 3; ++axis)
            point.position[axis] =
                (u - 0.5F) * right[axis] + (v - 0.5F) * up[axis] + outward * normal[axis];
        return point;
    });
}

/// A point of a profile that is turned about the y axis, and its normal in the profile's plane.
struct ProfilePoint {
    float radius, y, normalOut, normalUp;
};

template <class Profile>
void addTurned(Surface& surface, int rows, Profile profile) {
    addPatch(surface, kAround, rows, [&](float u, float v) {
        // The last column repeats the first exactly, so that the seam has no gap.
        const float angle = u == 1 ? 0 : 2 * kPi * u;
        const float x = std::sin(angle);
        const float z = std::cos(angle);
        const ProfilePoint p = profile(v);
        return SurfacePoint{{p.radius * x, p.y, p.radius * z},
                            {p.normalOut * x, p.normalUp, p.normalOut * z}};
    });
}

void addBase(Surface& surface) {
    addTurned(surface, 1, [](float v) { return ProfilePoint{v / 2, -0.5F, 0, -1}; });
}

Surface build(Shape shape) {
    Surface surface;
    switch (shape) {
    case Shape::Custom: break;
    case Shape::Quad: addSquare(surface, {1, 0, 0}, {0, 1, 0}, 0); break;
    case Shape::Floor: addSquare(surface, {1, 0, 0}, {0, 0, -1}, 0); break;
    case Shape::Cube:
        for (const float side : {1.0F, -1.0F}) {
            addSquare(surface, {side, 0, 0}, {0, 1, 0}, 0.5F);
            addSquare(surface, {0, 0, side}, {0, 1, 0}, 0.5F);
            addSquare(surface, {1, 0, 0}, {0, 0, side}, 0.5F);
        }
        break;
    case Shape::Sphere:
        addTurned(surface, kAround / 2, [](float v) {
            const float out = std::sin(kPi * v);
            const float up = -std::cos(kPi * v);
            return ProfilePoint{out / 2, up / 2, out, up};
        });
        break;
    case Shape::Cylinder:
        addBase(surface);
        addTurned(surface, 1, [](float v) { return ProfilePoint{0.5F, v - 0.5F, 1, 0}; });
        addTurned(surface, 1, [](float v) { return ProfilePoint{(1 - v) / 2, 0.5F, 0, 1}; });
        break;
    case Shape::Cone:
        addBase(surface);
        addTurned(surface, 4, [](float v) { return ProfilePoint{(1 - v) / 2, v - 0.5F, 2, 1}; });
        break;
    case Shape::Torus:
        addTurned(surface, kAround / 2, [](float v) {
            const float angle = v == 1 ? 0 : 2 * kPi * v;
            const float out = std::cos(angle);
            const float up = std::sin(angle);
            return ProfilePoint{0.35F + 0.15F * out, 0.15F * up, out, up};
        });
        break;
    }
    return surface;
}

} // namespace

const Surface& surfaceOf(Shape shape) {
    static const std::vector<Surface> surfaces = [] {
        std::vector<Surface> all;
        for (const Shape each : allOf<Shape>())
            all.push_back(build(each));
        return all;
    }();
    return surfaces[static_cast<std::size_t>(shape)];
}

Surface customSurface(const Mesh& mesh, const std::vector<Color>& vertexColors) {
    Surface surface;
    for (const std::array<int, 3>& face : mesh.faces) {
        const auto edge = [&](int corner) {
            const Vec3& from = mesh.vertices[face[0]];
            const Vec3& to = mesh.vertices[face[corner]];
            return Vec3{to[0] - from[0], to[1] - from[1], to[2] - from[2]};
        };
        const Vec3 normal = cross(edge(1), edge(2));
        std::array<SurfacePoint, 3>& corners = surface.emplace_back();
        for (int corner = 0; corner < 3; ++corner) {
            const Vec3& position = mesh.vertices[face[corner]];
            corners[corner] = {position, normal, {position[0] + 0.5F, position[1] + 0.5F}};
            if (!vertexColors.empty())
                corners[corner].color = vertexColors[face[corner]];
        }
    }
    return surface;
}

} // namespace fragstack
