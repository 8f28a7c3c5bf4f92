#pragma once

#include "core/raster/clip.h"
#include "core/scene/scene.h"

#include <functional>

namespace fragstack {

/// Gets one triangle or rectangle after clipping, which may leave nothing of it. `uncut` is null
/// unless depth clipping cut it, and is then the polygon as it was before.
using PrimitiveSink = std::function<void(const Polygon& clipped, const Polygon* uncut)>;

/// Turns a draw's figure into clipped polygons, one at a time and in order.
void assemble(const Scene& scene, const Draw& draw, const PrimitiveSink& sink);

} // namespace fragstack
