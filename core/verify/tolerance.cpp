#include "core/verify/tolerance.h"

#include "core/state/convert.h"
#include "core/verify/blend_error.h"

#include <algorithm>
#include <cmath>

namespace fragstack {
namespace {

/// A GPU may fuse or reorder the pixel shader's few dozen operations.
constexpr double kShaderError = 0x1p-13;

/// The rounding that storing a value adds. A plain store of a 32-bit float or an integer adds none.
double storeError(Channel channel, std::uint32_t code) {
    const bool exact = channel.bits == 32 || channel.encoding == Encoding::Uint ||
                       channel.encoding == Encoding::Sint;
    return exact || !channel.present() ? 0 : stepAt(channel, code);
}

bool isFinite(const Color& color) {
    return std::ranges::all_of(color, [](float value) { return std::isfinite(value); });
}

class Estimator {
public:
    Estimator(const Geometry& geometry, const PixelTrace& trace, int sample)
        : m_geometry(geometry), m_trace(trace), m_sample(sample),
          m_depthChannel(geometry.framebuffer.depthChannel()) {
        for (int slot = 0; slot < geometry.framebuffer.slotCount(); ++slot) {
            const Target* target = geometry.framebuffer.target(slot);
            for (int c = 0; target && c < 4; ++c)
                m_result.color[slot][c] =
                    storeError(layoutOf(target->format).channel(c), trace.start.color[slot][c]);
        }
        if (const auto& view = geometry.framebuffer.depthStencil) {
            m_storedFlatDepth = view->clearDepth;
            m_result.depth = depthRounding(trace.start.depth);
        }
    }

    Tolerance run(Moment until) {
        for (int i = 0; i < m_trace.fragmentCount() && m_trace.fragments[i].begins < until; ++i) {
            const FragmentTrace& fragment = m_trace.fragments[i];
            const SampleTrace& sample = fragment.samples[m_sample];
            if (sample.outcome < Outcome::Masked)
                continue;
            const PreparedDraw& draw = m_geometry.draws[fragment.draw];
            weighCoverage(draw, fragment);
            weighDepth(draw, m_geometry.triangles[fragment.triangle], sample,
                       m_trace.after(i, m_sample));
            for (const TargetTrace& target : sample.targets)
                weighColor(draw, *draw.setup.target(target.slot), target);
        }
        if (!m_result.anyValue && touchesAnEdge(until))
            m_result.anyValue = Latitude::EdgeTie;
        return m_result;
    }

private:
    void leaveOpen(Latitude why) { m_result.anyValue = m_result.anyValue.value_or(why); }

    void weighCoverage(const PreparedDraw& draw, const FragmentTrace& fragment) {
        const float alpha = fragment.color[kAlpha];
        const std::optional<float> threshold = draw.setup.discardBelow;
        if (draw.shader.varies && threshold && std::abs(alpha - *threshold) <= kShaderError)
            leaveOpen(Latitude::AlphaTie);
        if (draw.setup.alphaToCoverage && draw.setup.samples > 1 && !fragment.masks.discarded &&
            alpha > 0 && alpha < 1)
            leaveOpen(Latitude::AlphaToCoverage);
    }

    double depthRounding(std::uint32_t code) const {
        return m_depthChannel.encoding == Encoding::Float ? 0 : stepAt(m_depthChannel, code);
    }

    /// A GPU interpolates in float32, and may measure from the target's origin.
    double interpolationError(const Triangle& triangle) const {
        const Slope<double>& plane = triangle.depth;
        const PixelRect box = triangle.outline.bounds();
        const double reachX = std::max(std::abs(box.left), std::abs(box.right));
        const double reachY = std::max(std::abs(box.top), std::abs(box.bottom));
        // A sliver's slope is the quotient of two small differences.
        const double thinness = static_cast<double>(box.area()) * kSubpixels * kSubpixels /
                                static_cast<double>(std::abs(triangle.outline.doubleArea()));
        return kFloatEpsilon * (2 + thinness) *
               (std::abs(plane.atCorner) + std::abs(plane.perX) * reachX +
                std::abs(plane.perY) * reachY);
    }

    void weighDepth(const PreparedDraw& draw, const Triangle& triangle, const SampleTrace& sample,
                    const StoredSample& before) {
        const MergerSetup& setup = draw.setup;
        if (!m_depthChannel.present() || sample.outcome == Outcome::Masked)
            return;
        const double stored = decode(m_depthChannel, before.depth);
        const auto nearBound = [&](float bound) {
            return !m_storedFlatDepth && std::abs(bound - stored) <= m_result.depth;
        };
        if (setup.boundsTest && std::ranges::any_of(setup.state.depthBounds, nearBound))
            leaveOpen(Latitude::DepthTie);
        if (!setup.depthTest || sample.outcome < Outcome::DepthFailed)
            return;

        const bool fromShader = draw.shader.constants.depth.has_value();
        const bool biased = !fromShader && triangle.bias != 0;
        const bool flat = fromShader || (triangle.depth.perX == 0 && triangle.depth.perY == 0 &&
                                         !biased && setup.state.viewport == Viewport{});
        const double computed =
            flat || !std::isfinite(sample.depth.incoming)
                ? 0
                : interpolationError(triangle) + 2 * kFloatEpsilon * std::abs(sample.depth.clamped);
        const double error = depthRounding(sample.depth.code) + computed;
        const double biasError = biased ? std::abs(triangle.bias) : 0;

        // Equal inputs give equal codes on any GPU, so that tie is no matter of rounding.
        const bool sameInput = flat && m_storedFlatDepth == sample.depth.clamped;
        const ComparisonFunc func = setup.state.depthStencil.depthFunc;
        if (!sameInput && func != ComparisonFunc::Always && func != ComparisonFunc::Never) {
            const double gap = std::abs(decode(m_depthChannel, sample.depth.code) - stored);
            if (gap <= error + m_result.depth && error + m_result.depth > 0)
                leaveOpen(Latitude::DepthTie);
            else if (biasError + m_storedBiasError > 0 &&
                     gap <= error + m_result.depth + biasError + m_storedBiasError)
                leaveOpen(Latitude::BiasUnit);
        }
        if (sample.outcome == Outcome::Written && setup.depthWrite) {
            m_result.depth = error;
            m_result.anyDepth = biased ? std::optional(Latitude::BiasUnit) : std::nullopt;
            m_storedBiasError = biasError;
            m_storedFlatDepth = flat ? std::optional(sample.depth.clamped) : std::nullopt;
        }
    }

    void weighColor(const PreparedDraw& draw, const TargetSetup& target, const TargetTrace& trace) {
        const ColorLayout& layout = layoutOf(target.format);
        const bool blends = target.combine == Combine::Blend;
        if (blends && !(isFinite(trace.source) && isFinite(trace.dest) && isFinite(trace.result)))
            m_result.anyColor = Latitude::NonFinite;
        const ChannelErrors destErrors = m_result.color[target.slot];
        for (int c = 0; c < 4; ++c) {
            const Channel channel = layout.channel(c);
            if (!channel.present() || !target.blend.writeMask.has(c))
                continue;
            const double shaderError =
                draw.shader.varies && target.slot == 0
                    ? kShaderError * std::max(1.0F, std::abs(trace.source[c]))
                    : 0;
            const double error =
                blends ? blendError(target, trace, c, shaderError, destErrors) : shaderError;
            // An integer output is cut off, so any error in it is worth a whole step.
            m_result.color[target.slot][c] =
                layout.isInteger() ? std::ceil(error) : error + storeError(channel, trace.codes[c]);
        }
    }

    bool touchesAnEdge(Moment until) const {
        const SampleOffset offset = samplePattern(m_geometry.framebuffer.samples)[m_sample];
        const auto drawn = std::span(m_geometry.triangles).first(m_geometry.trianglesBy(until));
        const auto [x, y] = m_trace.pixel;
        // The seam inside a primitive is no tie: one piece or the other covers it.
        int touching = 0;
        const Triangle* previous = nullptr;
        for (const Triangle& triangle : drawn) {
            if (triangle.culled || !triangle.bounds.contains(x, y) ||
                !triangle.outline.touches(x, y, offset))
                continue;
            const bool seam = previous && previous->draw == triangle.draw &&
                              previous->primitive == triangle.primitive;
            touching += seam ? -1 : 1;
            previous = seam ? nullptr : &triangle;
        }
        return touching > 0;
    }

    const Geometry& m_geometry;
    const PixelTrace& m_trace;
    int m_sample;
    Channel m_depthChannel;
    Tolerance m_result;
    /// The float that the stored depth was rounded from, if no arithmetic went into it.
    std::optional<float> m_storedFlatDepth;
    double m_storedBiasError = 0;
};

} // namespace

double stepAt(Channel channel, std::uint32_t code) {
    if (channel.encoding == Encoding::Unorm || channel.encoding == Encoding::Snorm)
        return 1.0 / channel.largestCode();
    const double value = decode(channel, code);
    if (!std::isfinite(value))
        return 0;
    // The step away from zero is the larger one, unless there is none.
    const double outward = code < channel.allBits() ? decode(channel, code + 1) : NAN;
    return std::abs(std::isfinite(outward) ? outward - value : value - decode(channel, code - 1));
}

Tolerance toleranceAt(const Geometry& geometry, const PixelTrace& trace, int sample,
                      int triangleLimit) {
    return toleranceAt(geometry, trace, sample, geometry.momentAfter(triangleLimit));
}

Tolerance toleranceAt(const Geometry& geometry, const PixelTrace& trace, int sample, Moment until) {
    return Estimator(geometry, trace, sample).run(until);
}

} // namespace fragstack
