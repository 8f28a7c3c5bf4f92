#pragma once

#include "core/raster/clip.h"
#include "core/scene/scene.h"

#include <functional>

namespace fragstack {

/// A mesh's vertex shader: places, lights and projects it. Each triangle that faces the camera is
/// handed on clockwise, as Direct3D's default state expects of a front face.
void projectMesh(const Scene& scene, const Draw& draw, const Mesh& mesh,
                 const std::function<void(const std::array<ClipVertex, 3>&)>& take);

/// How far a mesh's origin is from the camera.
double distanceFromCamera(const Scene& scene, const Draw& draw, const Mesh& mesh);

} // namespace fragstack
