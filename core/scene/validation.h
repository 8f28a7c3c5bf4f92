#pragma once

#include "core/scene/scene.h"
#include "core/state/diagnostic.h"

namespace fragstack {

/// The first reason why the scene cannot be drawn at all: a broken structure, or a limit.
/// Everything else in the engine assumes a scene for which this is empty.
Diagnostics checkLimits(const Scene& scene);

/// What Direct3D would reject, then the likely mistakes. Each path starts at the scene's root.
Diagnostics validate(const Scene& scene);

/// What concerns one draw and the state that it uses.
Diagnostics validateDraw(const Scene& scene, int drawIndex);

/// What concerns the targets and the depth-stencil view.
Diagnostics validateFramebuffer(const Framebuffer& framebuffer);

} // namespace fragstack
