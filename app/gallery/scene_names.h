#pragma once

#include "core/scene/scene.h"

namespace fragstack {

/// Puts the names of a gallery scene's draws and states into the interface's language.
/// The lecture's f1 to f4 are the same in every language.
void translateNames(Scene& scene);

} // namespace fragstack
