#pragma once

#include "core/state/enums.h"

#include <array>

namespace fragstack {

/// Red, green, blue and alpha as a shader or the blender sees them.
using Color = std::array<float, 4>;
/// The bits that each channel stores; 0 for a channel that the format lacks.
using ColorCodes = std::array<std::uint32_t, 4>;

inline constexpr int kAlpha = 3;

enum class Encoding : std::uint8_t { Unorm, Srgb, Snorm, Uint, Sint, Float };

struct Channel {
    Encoding encoding = Encoding::Unorm;
    int bits = 0;

    bool present() const { return bits > 0; }
    std::uint32_t allBits() const { return bits == 32 ? ~0U : (1U << bits) - 1; }
    /// The code of 1 in a normalized channel, or the largest value of an integer one.
    std::uint32_t largestCode() const {
        const bool isSigned = encoding == Encoding::Snorm || encoding == Encoding::Sint;
        return isSigned ? allBits() >> 1 : allBits();
    }
};

struct ColorLayout {
    Encoding encoding;
    std::array<int, 4> bits;
    int bytes;

    /// Alpha is linear even in an sRGB format.
    Channel channel(int index) const {
        const bool linearAlpha = encoding == Encoding::Srgb && index == kAlpha;
        return {linearAlpha ? Encoding::Unorm : encoding, bits[index]};
    }
    bool isInteger() const { return encoding == Encoding::Uint || encoding == Encoding::Sint; }
    bool isNormalized() const { return !isInteger() && encoding != Encoding::Float; }
};

struct DepthLayout {
    Channel depth;
    bool hasStencil;
    int bytes;
};

const ColorLayout& layoutOf(ColorFormat format);
const DepthLayout& layoutOf(DepthFormat format);

} // namespace fragstack
