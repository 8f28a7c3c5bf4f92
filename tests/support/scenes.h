#pragma once

#include "core/render/trace.h"

namespace fragstack::test {

/// Throws, and so fails the test, unless the text is a scene that can be run.
Scene sceneFrom(const std::string& json);

/// The lecture's f1 to f4 on one pixel, in an order such as "3421".
Scene practice(std::string_view order, ColorFormat format = ColorFormat::Rgba16Unorm);

/// What the followed pixel's sample 0 holds after a whole render.
StoredSample finalSample(const Scene& scene);

/// Target 0 there, as a dump gives it: integer codes, or a float's values.
std::array<double, 4> finalColor(const Scene& scene);

} // namespace fragstack::test
