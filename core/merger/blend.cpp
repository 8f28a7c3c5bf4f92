#include "core/merger/blend.h"

#include "core/state/convert.h"
#include "core/state/vectorised.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace fragstack {
namespace {

/// float32 arithmetic takes and gives a zero of the same sign in place of a denormal.
float flushed(float value) {
    return std::abs(value) < std::numeric_limits<float>::min() ? std::copysign(0.0F, value) : value;
}

// A lone NaN yields the other operand, and −0 counts as less than +0.
float minimum(float a, float b) {
    return std::isnan(b) || a < b || (a == b && std::signbit(a)) ? a : b;
}
float maximum(float a, float b) {
    return std::isnan(b) || a > b || (a == b && !std::signbit(a)) ? a : b;
}

template <class Value>
void fill(Lanes<float>& lanes, int count, Value value) {
    for (int i = 0; i < count; ++i)
        lanes[i] = value(i);
}

template <class Use>
void withInputRule(Encoding encoding, Use use) {
    if (encoding == Encoding::Float)
        use(flushed);
    else if (encoding == Encoding::Snorm)
        use([](float value) { return clampOrZero(value, -1, 1); });
    else
        use([](float value) { return clampOrZero(value, 0, 1); });
}

void readInput(Encoding encoding, const ColorLanes& from, int count, ColorLanes& to) {
    withInputRule(encoding, [&](auto rule) {
        for (int c = 0; c < 4; ++c)
            fill(to[c], count, [&](int i) { return rule(from[c][i]); });
    });
}

void findFactor(Blend factor, int channel, const ColorRun& color, int count, Lanes<float>& out) {
    const auto constant = [&](float value) { std::fill_n(out.begin(), count, value); };
    const auto plain = [&](const Lanes<float>& x) {
        fill(out, count, [&](int i) { return x[i]; });
    };
    // 1 − x is not clamped, so on an SNORM target it can reach 2.
    const auto inverse = [&](const Lanes<float>& x) {
        fill(out, count, [&](int i) { return 1 - x[i]; });
    };
    switch (factor) {
    case Blend::Zero: return constant(0);
    case Blend::One: return constant(1);
    case Blend::SrcColor: return plain(color.source[channel]);
    case Blend::InvSrcColor: return inverse(color.source[channel]);
    case Blend::SrcAlpha: return plain(color.source[kAlpha]);
    case Blend::InvSrcAlpha: return inverse(color.source[kAlpha]);
    case Blend::DestAlpha: return plain(color.dest[kAlpha]);
    case Blend::InvDestAlpha: return inverse(color.dest[kAlpha]);
    case Blend::DestColor: return plain(color.dest[channel]);
    case Blend::InvDestColor: return inverse(color.dest[channel]);
    case Blend::BlendFactor: return constant(color.constant[channel]);
    case Blend::InvBlendFactor: return constant(1 - color.constant[channel]);
    case Blend::Src1Color: return plain(color.secondSource[channel]);
    case Blend::InvSrc1Color: return inverse(color.secondSource[channel]);
    case Blend::Src1Alpha: return plain(color.secondSource[kAlpha]);
    case Blend::InvSrc1Alpha: return inverse(color.secondSource[kAlpha]);
    case Blend::AlphaFactor: return constant(color.constant[kAlpha]);
    case Blend::InvAlphaFactor: return constant(1 - color.constant[kAlpha]);
    case Blend::SrcAlphaSat:
        if (channel == kAlpha)
            return constant(1);
        return fill(out, count, [&](int i) {
            return minimum(color.source[kAlpha][i], 1 - color.dest[kAlpha][i]);
        });
    }
}

/// A ZERO term is computed like any other: 0 × ∞ must give NaN.
template <class Settle>
void combine(BlendOp op, int c, int count, ColorRun& color, Settle settle) {
    const auto source = [&](int i) {
        return settle(color.source[c][i] * color.sourceFactor[c][i]);
    };
    const auto dest = [&](int i) { return settle(color.dest[c][i] * color.destFactor[c][i]); };
    const auto result = [&](auto value) { fill(color.result[c], count, value); };
    switch (op) {
    case BlendOp::Add: return result([&](int i) { return settle(source(i) + dest(i)); });
    case BlendOp::Subtract: return result([&](int i) { return settle(source(i) - dest(i)); });
    case BlendOp::RevSubtract: return result([&](int i) { return settle(dest(i) - source(i)); });
    case BlendOp::Min:
        return result([&](int i) { return minimum(color.source[c][i], color.dest[c][i]); });
    case BlendOp::Max:
        return result([&](int i) { return maximum(color.source[c][i], color.dest[c][i]); });
    }
}

std::uint32_t logicResult(LogicOp op, std::uint32_t s, std::uint32_t d) {
    switch (op) {
    case LogicOp::Clear: return 0;
    case LogicOp::Set: return ~0U;
    case LogicOp::Copy: return s;
    case LogicOp::CopyInverted: return ~s;
    case LogicOp::Noop: break;
    case LogicOp::Invert: return ~d;
    case LogicOp::And: return s & d;
    case LogicOp::Nand: return ~(s & d);
    case LogicOp::Or: return s | d;
    case LogicOp::Nor: return ~(s | d);
    case LogicOp::Xor: return s ^ d;
    case LogicOp::Equiv: return ~(s ^ d);
    case LogicOp::AndReverse: return s & ~d;
    case LogicOp::AndInverted: return ~s & d;
    case LogicOp::OrReverse: return s | ~d;
    case LogicOp::OrInverted: return ~s | d;
    }
    return d;
}

std::uint32_t asShaderUint(float value) {
    return value >= 0x1p32F ? ~0U : static_cast<std::uint32_t>(clampOrZero(value, 0, 0x1p32F));
}

} // namespace

float blendInput(Encoding encoding, float value) {
    withInputRule(encoding, [&](auto rule) { value = rule(value); });
    return value;
}

FRAGSTACK_VECTORISED
void readBlendInputs(const TargetSetup& target, const Color& constant, const FragmentRun& fragments,
                     const StoredRun& stored, ColorRun& color) {
    const ColorLayout& layout = layoutOf(target.format);
    const int count = fragments.count;
    readInput(layout.encoding, fragments.outputs[target.slot], count, color.source);
    if (target.blend.uses(isSecondSourceFactor))
        readInput(layout.encoding, fragments.outputs[1], count, color.secondSource);
    for (int c = 0; c < 4; ++c) {
        color.constant[c] = blendInput(layout.encoding, constant[c]);
        if (const Channel channel = layout.channel(c); channel.present())
            decodeRun(channel, stored.color[target.slot][c], color.dest[c].data(), count);
        else
            std::fill_n(color.dest[c].begin(), count, missingChannelValue(c));
    }
    if (layout.encoding == Encoding::Float)
        readInput(layout.encoding, color.dest, count, color.dest);
}

FRAGSTACK_VECTORISED
void blend(const TargetSetup& target, int count, ColorRun& color) {
    const bool flushesDenormals = layoutOf(target.format).encoding == Encoding::Float;
    for (int c = 0; c < 4; ++c) {
        const BlendEquation equation = target.blend.equation(c);
        findFactor(equation.source, c, color, count, color.sourceFactor[c]);
        findFactor(equation.dest, c, color, count, color.destFactor[c]);
        if (flushesDenormals)
            combine(equation.op, c, count, color, [](float value) { return flushed(value); });
        else
            combine(equation.op, c, count, color, [](float value) { return value; });
    }
}

void encodeColor(const TargetSetup& target, const ColorLanes& values, int count, ColorRun& color) {
    const ColorLayout& layout = layoutOf(target.format);
    for (int c = 0; c < 4; ++c) {
        if (const Channel channel = layout.channel(c); channel.present())
            encodeRun(channel, values[c].data(), color.codes[c].data(), count);
    }
}

void applyLogicOp(const TargetSetup& target, const FragmentRun& fragments, const StoredRun& stored,
                  ColorRun& color) {
    for (int c = 0; c < 4; ++c) {
        const std::uint32_t* dest = stored.color[target.slot][c];
        const std::uint32_t width = layoutOf(target.format).channel(c).allBits();
        for (int i = 0; dest && i < fragments.count; ++i) {
            color.sourceBits[c][i] = asShaderUint(fragments.outputs[target.slot][c][i]) & width;
            color.codes[c][i] =
                logicResult(target.blend.logicOp, color.sourceBits[c][i], dest[i]) & width;
        }
    }
}

FRAGSTACK_VECTORISED
void writeColor(const TargetSetup& target, const ColorRun& color, const FlagLanes& survived,
                int count, const StoredRun& stored) {
    for (int c = 0; c < 4; ++c) {
        std::uint32_t* codes = stored.color[target.slot][c];
        if (!codes || !target.blend.writeMask.has(c))
            continue;
        for (int i = 0; i < count; ++i)
            codes[i] = select(survived[i], color.codes[c][i], codes[i]);
    }
}

} // namespace fragstack
