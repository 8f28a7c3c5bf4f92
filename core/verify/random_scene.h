#pragma once

#include "core/scene/scene.h"

namespace fragstack {

/// What a random scene may use.
enum class Features : std::uint8_t {
    /// What Mesa's software driver has: one or four samples, no depth bounds test, and no
    /// alpha-to-coverage with an integer target 0.
    CommonToGpus,
    All,
};

/// A small, valid scene that draws on every part of the output merger. The same on every platform.
Scene randomScene(std::uint32_t seed, Features features);

} // namespace fragstack
