#pragma once

#include "core/json/node.h"
#include "core/scene/scene.h"

namespace fragstack {

struct SceneReading {
    /// Absent if the file is unreadable or over a limit. A scene whose state Direct3D would reject
    /// is present, with errors, so that it can be mended.
    std::optional<Scene> scene;
    /// Errors first.
    Diagnostics diagnostics;

    bool usable() const { return scene && !hasError(diagnostics); }
};

/// Reads and validates a scene from UTF-8 text.
SceneReading readScene(std::string text);

/// Sets the members that the node names, and leaves the others. Throws an InputError.
void readStateInto(const JsonNode& node, PipelineState& state);
/// Three or four numbers, or "#RRGGBB[AA]". Throws an InputError.
Color readColor(const JsonNode& node);

} // namespace fragstack
