#pragma once

#include "core/json/output.h"
#include "core/scene/scene.h"

namespace fragstack {

/// The scene in its plainest spelling, with defaults left out.
JsonOutput toJson(const Scene& scene);
JsonOutput toJson(const PipelineState& state);

/// The text of a scene file. Reading it and writing it again gives the same bytes.
std::string writeScene(const Scene& scene);

} // namespace fragstack
