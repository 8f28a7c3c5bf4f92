#pragma once

#include "core/render/renderer.h"

// Buffers as opaque pictures, for a screen or a file.
namespace fragstack {

/// 0xFFRRGGBB, row by row.
using Picture = std::vector<std::uint32_t>;

/// A stored colour as a monitor shows it, each channel from 0 to 1: codes go out as they are,
/// floats are clamped, and integers count up to 255.
Color displayColor(ColorFormat format, const ColorCodes& codes);

std::uint32_t packOpaque(const Color& color);

Picture colorPicture(const Frame& frame, int slot);
Picture alphaPicture(const Frame& frame, int slot);
/// Near is dark and far is light. A 3D scene's depths crowd near 1, so `stretch` spreads what was
/// drawn over the whole range.
Picture depthPicture(const Frame& frame, int sample, bool stretch);
Picture stencilPicture(const Frame& frame, int sample);
Picture overdrawPicture(std::span<const PixelTally> tallies);

/// Neighbouring values get colours that are easy to tell apart; 0 is a quiet grey.
std::uint32_t stencilColor(std::uint32_t value);
std::uint32_t overdrawColor(int count);

} // namespace fragstack
