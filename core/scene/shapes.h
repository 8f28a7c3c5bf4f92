#pragma once

#include "core/scene/mesh.h"

namespace fragstack {

struct SurfacePoint {
    Vec3 position;
    Vec3 normal;
    std::array<float, 2> uv{};
    Color color{1, 1, 1, 1};
};

/// Triangles whose corners run counter-clockwise as seen from outside.
using Surface = std::vector<std::array<SurfacePoint, 3>>;

/// Empty for a custom shape.
const Surface& surfaceOf(Shape shape);

/// A custom mesh's faces, each flat. Its pattern coordinates are x + 0.5 and y + 0.5.
Surface customSurface(const Mesh& mesh, const std::vector<Color>& vertexColors);

} // namespace fragstack
