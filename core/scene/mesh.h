#pragma once

#include "core/state/formats.h"
#include "core/state/names.h"

// The 3D part of a scene. The world is right-handed with y up; angles are in degrees.
namespace fragstack {

using Vec3 = std::array<float, 3>;

/// Each fits the cube from −0.5 to 0.5. A quad faces +z, and a floor faces +y.
enum class Shape : std::uint8_t { Custom, Quad, Floor, Cube, Sphere, Cylinder, Cone, Torus };
enum class Shading : std::uint8_t { Lit, Unlit };

NameTable nameTable(Shape);
NameTable nameTable(Shading);

/// Scales, then turns about x, y and z, then moves.
struct Placement {
    Vec3 position{0, 0, 0};
    Vec3 rotation{0, 0, 0};
    Vec3 scale{1, 1, 1};

    bool operator==(const Placement&) const = default;
};

/// One copy of a mesh, placed inside the mesh's own placement.
struct Instance : Placement {
    /// Multiplies the draw's colour.
    Color color{1, 1, 1, 1};
    /// Added to the position for each unit of the scene's time.
    Vec3 move{0, 0, 0};

    bool operator==(const Instance&) const = default;
};

struct Mesh : Placement {
    Shape shape = Shape::Custom;
    /// For a custom shape. A face's corners run counter-clockwise as seen from outside.
    std::vector<Vec3> vertices;
    std::vector<std::array<int, 3>> faces;
    Shading shading = Shading::Lit;
    /// None stands for one copy.
    std::vector<Instance> instances;
    /// Turns each copy to face the camera.
    bool billboard = false;
    /// Reflects the mesh in the level plane at this height.
    std::optional<float> mirrorY;
    /// Flattens the mesh along the light onto the level plane at this height.
    std::optional<float> shadowY;

    bool operator==(const Mesh&) const = default;
};

/// A perspective camera that orbits its target.
struct Camera {
    Vec3 target{0, 0, 0};
    float distance = 4;
    float yaw = 30;
    float pitch = 20;
    /// Vertical.
    float fieldOfView = 40;
    float nearPlane = 0.5F;
    float farPlane = 20;
    /// The direction towards the light.
    Vec3 light{-0.5F, 1, 0.6F};

    bool operator==(const Camera&) const = default;
};

inline constexpr float kSteepestPitch = 89;

} // namespace fragstack
