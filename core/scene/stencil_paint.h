#pragma once

#include "core/scene/scene.h"

namespace fragstack {

/// Drags a round brush, `diameter` pixels wide, over the starting stencil buffer.
/// The patches are rewritten as few rectangles, so a file does not grow with every stroke.
void paintStencil(Framebuffer& framebuffer, Pixel from, Pixel to, int diameter, std::uint8_t value);

} // namespace fragstack
