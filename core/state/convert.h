#pragma once

#include "core/state/formats.h"

// Conversions between the floats that the pipeline computes and the bits that a buffer stores.
namespace fragstack {

/// Limits a value to a range that contains 0. NaN becomes 0.
inline float clampOrZero(float value, float lowest, float highest) {
    const float number = value == value ? value : 0.0F;
    const float raised = number > lowest ? number : lowest;
    return raised < highest ? raised : highest;
}

float srgbToLinear(float encoded);
/// Clamps to 0..1 first.
float linearToSrgb(float linear);

void encodeRun(Channel channel, const float* values, std::uint32_t* codes, int count);
void decodeRun(Channel channel, const std::uint32_t* codes, float* values, int count);
/// Depth is scaled in double: in float, 1 would round past the largest 24-bit code.
void encodeDepthRun(Channel channel, const float* values, std::uint32_t* codes, int count);

std::uint32_t encode(Channel channel, float value);
float decode(Channel channel, std::uint32_t code);
std::uint32_t encodeDepth(Channel channel, float value);

ColorCodes encode(ColorFormat format, const Color& color);
/// A missing colour channel reads as 0, and a missing alpha as 1.
Color decode(ColorFormat format, const ColorCodes& codes);
inline float missingChannelValue(int channel) {
    return channel == kAlpha ? 1.0F : 0.0F;
}

/// The number that the bits stand for in memory: the signed or unsigned code, or a float's value.
double storedNumber(Channel channel, std::uint32_t code);
/// As decode(), but an sRGB channel stays encoded: its code over the largest code.
float storedValue(Channel channel, std::uint32_t code);

} // namespace fragstack
