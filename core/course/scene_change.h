#pragma once

#include "core/json/node.h"
#include "core/scene/scene.h"

namespace fragstack {

/// One thing that a change did, by the name of the tool or setting with which a student does it.
struct UsedControl {
    std::string control;
    /// Empty for a change to the scene as a whole.
    std::string draw;
};

/// Applies a step's "change" or a goal's "solution". A member is a setting of the scene, "order",
/// "probe", "paint", or a draw's name with an object of that draw's settings. Settings of one
/// target act on `slot`. Throws an InputError or a LessonFault.
std::vector<UsedControl> applyChange(const JsonNode& change, int slot, Scene& scene);

/// The position of the draw that the node names. Throws a LessonFault if there is none.
int readDrawName(const JsonNode& node, const Scene& scene);

} // namespace fragstack
