#include "core/state/convert.h"

#include "core/state/vectorised.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace fragstack {
namespace {

// float16, float11 and float10 share a five-bit exponent; only float16 has a sign.
constexpr int kExponentBias = 15;
constexpr std::uint32_t kExponentOfInfinity = 31;
constexpr std::uint32_t kHalfSign = 0x8000;

int fractionBits(int bits) {
    return bits == 16 ? 10 : bits - 5;
}

/// Rounds toward zero, so a finite value never becomes infinite.
std::uint32_t encodeSmallFloat(float value, int bits) {
    const int fraction = fractionBits(bits);
    const std::uint32_t infinity = kExponentOfInfinity << fraction;
    if (std::isnan(value))
        return infinity | (1U << (fraction - 1));
    if (std::signbit(value) && bits != 16)
        return 0;
    const std::uint32_t sign = std::signbit(value) ? kHalfSign : 0;
    const float magnitude = std::abs(value);
    if (std::isinf(magnitude))
        return sign | infinity;
    if (magnitude < 0x1p-14F)
        return sign |
               static_cast<std::uint32_t>(std::ldexp(magnitude, kExponentBias - 1 + fraction));
    const std::uint32_t rebiased =
        std::bit_cast<std::uint32_t>(magnitude) - ((127U - kExponentBias) << 23);
    return sign | std::min(rebiased >> (23 - fraction), infinity - 1);
}

float decodeSmallFloat(std::uint32_t code, int bits) {
    const int fraction = fractionBits(bits);
    const std::uint32_t exponent = (code >> fraction) & kExponentOfInfinity;
    const std::uint32_t mantissa = code & ((1U << fraction) - 1);
    float magnitude = 0;
    if (exponent == kExponentOfInfinity)
        magnitude = mantissa ? std::numeric_limits<float>::quiet_NaN()
                             : std::numeric_limits<float>::infinity();
    else if (exponent == 0)
        magnitude = std::ldexp(static_cast<float>(mantissa), 1 - kExponentBias - fraction);
    else
        magnitude = std::bit_cast<float>((exponent + 127 - kExponentBias) << 23 |
                                         mantissa << (23 - fraction));
    return code & kHalfSign ? -magnitude : magnitude;
}

std::int32_t signExtend(std::uint32_t code, int bits) {
    return static_cast<std::int32_t>(code << (32 - bits)) >> (32 - bits);
}

// Signed conversions have a vector instruction, and no code needs more than 24 bits.
std::uint32_t truncated(float value) {
    return static_cast<std::uint32_t>(static_cast<std::int32_t>(value));
}
float asFloat(std::uint32_t code) {
    return static_cast<float>(static_cast<std::int32_t>(code));
}

const std::array<float, 256>& srgbCodeValues() {
    static const std::array<float, 256> values = [] {
        std::array<float, 256> table{};
        for (std::uint32_t code = 0; code < table.size(); ++code)
            table[code] = srgbToLinear(asFloat(code) / 255.0F);
        return table;
    }();
    return values;
}

template <class In, class Out, class Convert>
void convertAll(const In* in, Out* out, int count, Convert convert) {
    for (int i = 0; i < count; ++i)
        out[i] = convert(in[i]);
}

} // namespace

float srgbToLinear(float encoded) {
    const double c = encoded;
    return static_cast<float>(c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4));
}

float linearToSrgb(float linear) {
    const double c = clampOrZero(linear, 0, 1);
    return static_cast<float>(c <= 0.0031308 ? 12.92 * c : 1.055 * std::pow(c, 1 / 2.4) - 0.055);
}

FRAGSTACK_VECTORISED
void encodeRun(Channel channel, const float* values, std::uint32_t* codes, int count) {
    const float largest = asFloat(channel.largestCode());
    const std::uint32_t mask = channel.allBits();
    const auto all = [&](auto convert) { convertAll(values, codes, count, convert); };
    switch (channel.encoding) {
    case Encoding::Unorm:
        return all([=](float v) { return truncated(clampOrZero(v, 0, 1) * largest + 0.5F); });
    case Encoding::Srgb:
        return all([=](float v) { return truncated(linearToSrgb(v) * largest + 0.5F); });
    case Encoding::Snorm:
        return all([=](float v) {
            const float scaled = clampOrZero(v, -1, 1) * largest;
            return truncated(scaled + std::copysign(0.5F, scaled)) & mask;
        });
    case Encoding::Uint: return all([=](float v) { return truncated(clampOrZero(v, 0, largest)); });
    case Encoding::Sint:
        return all(
            [=](float v) { return truncated(clampOrZero(v, -largest - 1, largest)) & mask; });
    case Encoding::Float:
        if (channel.bits == 32)
            return all([](float v) { return std::bit_cast<std::uint32_t>(v); });
        return all([=](float v) { return encodeSmallFloat(v, channel.bits); });
    }
}

FRAGSTACK_VECTORISED
void decodeRun(Channel channel, const std::uint32_t* codes, float* values, int count) {
    const float largest = asFloat(channel.largestCode());
    const int bits = channel.bits;
    const auto all = [&](auto convert) { convertAll(codes, values, count, convert); };
    switch (channel.encoding) {
    case Encoding::Unorm: return all([=](std::uint32_t code) { return asFloat(code) / largest; });
    case Encoding::Srgb:
        return all([&table = srgbCodeValues()](std::uint32_t code) { return table[code & 0xFF]; });
    case Encoding::Snorm:
        return all([=](std::uint32_t code) {
            return std::max(static_cast<float>(signExtend(code, bits)) / largest, -1.0F);
        });
    case Encoding::Uint: return all(asFloat);
    case Encoding::Sint:
        return all([=](std::uint32_t code) { return static_cast<float>(signExtend(code, bits)); });
    case Encoding::Float:
        if (bits == 32)
            return all([](std::uint32_t code) { return std::bit_cast<float>(code); });
        return all([=](std::uint32_t code) { return decodeSmallFloat(code, bits); });
    }
}

FRAGSTACK_VECTORISED
void encodeDepthRun(Channel channel, const float* values, std::uint32_t* codes, int count) {
    if (channel.encoding == Encoding::Float)
        return encodeRun(channel, values, codes, count);
    const double largest = channel.largestCode();
    convertAll(values, codes, count, [=](float z) {
        const double halfUp = static_cast<double>(z) * largest + 0.5;
        return static_cast<std::uint32_t>(static_cast<std::int32_t>(halfUp));
    });
}

std::uint32_t encode(Channel channel, float value) {
    std::uint32_t code = 0;
    encodeRun(channel, &value, &code, 1);
    return code;
}

float decode(Channel channel, std::uint32_t code) {
    float value = 0;
    decodeRun(channel, &code, &value, 1);
    return value;
}

std::uint32_t encodeDepth(Channel channel, float value) {
    const float inRange = clampOrZero(value, 0, 1);
    std::uint32_t code = 0;
    encodeDepthRun(channel, &inRange, &code, 1);
    return code;
}

ColorCodes encode(ColorFormat format, const Color& color) {
    ColorCodes codes{};
    for (int c = 0; c < 4; ++c) {
        if (const Channel channel = layoutOf(format).channel(c); channel.present())
            codes[c] = encode(channel, color[c]);
    }
    return codes;
}

Color decode(ColorFormat format, const ColorCodes& codes) {
    Color color{};
    for (int c = 0; c < 4; ++c) {
        const Channel channel = layoutOf(format).channel(c);
        color[c] = channel.present() ? decode(channel, codes[c]) : missingChannelValue(c);
    }
    return color;
}

double storedNumber(Channel channel, std::uint32_t code) {
    if (channel.encoding == Encoding::Float)
        return decode(channel, code);
    if (channel.encoding == Encoding::Snorm || channel.encoding == Encoding::Sint)
        return signExtend(code, channel.bits);
    return code;
}

float storedValue(Channel channel, std::uint32_t code) {
    if (channel.encoding == Encoding::Srgb)
        channel.encoding = Encoding::Unorm;
    return decode(channel, code);
}

} // namespace fragstack
