#include "core/verify/blend_error.h"

#include "core/state/convert.h"
#include "core/verify/tolerance.h"

#include <algorithm>
#include <cmath>

// Direct3D 11.3 §17.5 asks a blender for no more precision than its target has.
namespace fragstack {
namespace {

/// A number in the blend, and how far a GPU's may be from it.
struct Uncertain {
    double value = 0;
    double error = 0;
};

/// The coarsest arithmetic that may serve one channel of a target.
class Precision {
public:
    Precision(const ColorLayout& layout, int channel) {
        const Channel own = layout.channel(channel);
        if (own.encoding == Encoding::Unorm || own.encoding == Encoding::Snorm)
            m_halfStep = 0.5 / own.largestCode();
        else if (own.encoding == Encoding::Srgb)
            m_smallFloat = Channel{Encoding::Float, 16};
        else if (own.encoding == Encoding::Float && own.bits < 32)
            m_smallFloat = own;
    }

    /// What fixed-point arithmetic loses on an input, and on the two products together.
    double halfStep() const { return m_halfStep; }

    /// What a small float loses on any number: a step, or all that lies outside its range.
    double floatLoss(double value) const {
        if (!m_smallFloat || !std::isfinite(value))
            return 0;
        const std::uint32_t code = encode(*m_smallFloat, static_cast<float>(value));
        const double lost = std::abs(value - decode(*m_smallFloat, code));
        return lost == 0 ? 0 : std::max(lost, stepAt(*m_smallFloat, code));
    }

    /// The same for a number that the GPU works out, and so may not have exactly.
    double floatLoss(Uncertain number) const {
        if (!m_smallFloat || number.error == 0)
            return floatLoss(std::abs(number.value));
        const auto largest = static_cast<float>(std::abs(number.value) + number.error);
        return stepAt(*m_smallFloat, encode(*m_smallFloat, largest));
    }

private:
    double m_halfStep = 0;
    std::optional<Channel> m_smallFloat;
};

class BlendEstimate {
public:
    BlendEstimate(const TargetSetup& target, const TargetTrace& trace, int channel,
                  double shaderError, const ChannelErrors& destErrors)
        : m_trace(trace), m_channel(channel), m_equation(target.blend.equation(channel)),
          m_precision(layoutOf(target.format), channel), m_shaderError(shaderError),
          m_destErrors(destErrors) {}

    double error() const {
        const Uncertain source{m_trace.source[m_channel], inputError(m_trace.source[m_channel])};
        const Uncertain dest{m_trace.dest[m_channel], m_destErrors[m_channel]};
        if (!m_equation.usesFactors())
            return std::max(source.error, dest.error);
        const Uncertain sourceFactor = factor(m_equation.source, m_trace.sourceFactor[m_channel]);
        const Uncertain destFactor = factor(m_equation.dest, m_trace.destFactor[m_channel]);
        // Drivers rearrange the equation, for instance into d + α(s − d).
        const double magnitude = std::abs(source.value) * (1 + std::abs(sourceFactor.value)) +
                                 std::abs(dest.value) * (1 + std::abs(destFactor.value));
        return productError(source, sourceFactor) + productError(dest, destFactor) +
               m_precision.halfStep() + 2 * kFloatEpsilon * magnitude;
    }

private:
    /// For a shader's output or the blend constant.
    double inputError(float value) const {
        return m_shaderError + m_precision.halfStep() + m_precision.floatLoss(value);
    }

    /// The error of the number that a factor is, or is one minus.
    double operandError(Blend factor) const {
        using enum Blend;
        switch (factor) {
        case Zero:
        case One: return 0;
        case SrcColor:
        case InvSrcColor: return inputError(m_trace.source[m_channel]);
        case SrcAlpha:
        case InvSrcAlpha: return inputError(m_trace.source[kAlpha]);
        case DestColor:
        case InvDestColor: return m_destErrors[m_channel];
        case DestAlpha:
        case InvDestAlpha: return m_destErrors[kAlpha];
        case SrcAlphaSat:
            return m_channel == kAlpha
                       ? 0
                       : std::max(inputError(m_trace.source[kAlpha]), m_destErrors[kAlpha]);
        case BlendFactor:
        case InvBlendFactor: return inputError(m_trace.constant[m_channel]);
        case AlphaFactor:
        case InvAlphaFactor: return inputError(m_trace.constant[kAlpha]);
        case Src1Color:
        case InvSrc1Color: return inputError(m_trace.secondSource[m_channel]);
        case Src1Alpha:
        case InvSrc1Alpha: return inputError(m_trace.secondSource[kAlpha]);
        }
        return 0;
    }

    Uncertain factor(Blend which, double value) const {
        const double operand = operandError(which);
        return {value, operand + m_precision.floatLoss(Uncertain{value, operand})};
    }

    double productError(Uncertain a, Uncertain b) const {
        const double carried =
            std::abs(a.value) * b.error + std::abs(b.value) * a.error + a.error * b.error;
        return carried + m_precision.floatLoss(Uncertain{a.value * b.value, carried});
    }

    const TargetTrace& m_trace;
    int m_channel;
    BlendEquation m_equation;
    Precision m_precision;
    double m_shaderError;
    const ChannelErrors& m_destErrors;
};

} // namespace

double blendError(const TargetSetup& target, const TargetTrace& trace, int channel,
                  double shaderError, const ChannelErrors& destErrors) {
    return BlendEstimate(target, trace, channel, shaderError, destErrors).error();
}

} // namespace fragstack
