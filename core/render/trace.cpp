#include "core/render/trace.h"

#include "core/merger/blend.h"
#include "core/merger/merger.h"
#include "core/render/steps.h"
#include "core/state/convert.h"

#include <algorithm>
#include <memory>

namespace fragstack {
namespace {

template <class T>
std::array<T, 4> firstLane(const std::array<Lanes<T>, 4>& lanes) {
    return {lanes[0][0], lanes[1][0], lanes[2][0], lanes[3][0]};
}

/// Copies lane 0 of a run of one into a sample's trace.
class Recorder final : public MergeObserver {
public:
    Recorder(const FragmentRun& fragments, SampleTrace& trace)
        : m_fragments(fragments), m_trace(trace) {}

    void tested(const TestRun& tests, int /*count*/) override {
        m_trace.outcome = outcomeOf(tests, 0);
        m_trace.depth.incoming = m_fragments.z[0];
        m_trace.depth.clamped = tests.clampedDepth[0];
        m_trace.depth.code = tests.depthCode[0];
        m_trace.stencilResult = static_cast<std::uint8_t>(tests.stencilResult[0]);
    }

    void combined(const TargetSetup& target, const ColorRun& color) override {
        TargetTrace& out = m_trace.targets.emplace_back(TargetTrace{.slot = target.slot});
        out.result = out.source = out.output = firstLane(m_fragments.outputs[target.slot]);
        if (target.combine == Combine::Blend) {
            out.source = firstLane(color.source);
            if (target.blend.uses(isSecondSourceFactor))
                out.secondSource = firstLane(color.secondSource);
            out.constant = color.constant;
            out.dest = firstLane(color.dest);
            out.sourceFactor = firstLane(color.sourceFactor);
            out.destFactor = firstLane(color.destFactor);
            out.result = firstLane(color.result);
        }
        const ColorLayout& layout = layoutOf(target.format);
        for (int c = 0; c < 4; ++c) {
            const Channel channel = layout.channel(c);
            if (!channel.present())
                continue;
            out.codes[c] = color.codes[c][0];
            if (target.combine == Combine::Logic)
                out.sourceBits[c] = color.sourceBits[c][0];
            out.inRange[c] = blendInput(layout.encoding, out.result[c]);
            out.encoded[c] =
                channel.encoding == Encoding::Srgb ? linearToSrgb(out.result[c]) : out.inRange[c];
            if (layout.isNormalized())
                out.scaled[c] = static_cast<double>(out.encoded[c]) * channel.largestCode();
        }
    }

private:
    const FragmentRun& m_fragments;
    SampleTrace& m_trace;
};

/// What the tests will compare with, which is known before the fragment gets to them.
SampleTrace arriving(const MergerSetup& setup, Face face, const StoredSample& stored) {
    SampleTrace trace{.after = stored};
    if (setup.depthChannel.present())
        trace.depth.stored = decode(setup.depthChannel, stored.depth);
    const FaceStencil state = setup.stencilFor(face);
    const auto byte = [](std::uint32_t bits) { return static_cast<std::uint8_t>(bits); };
    trace.stencil = {.reference = byte(state.reference),
                     .stored = byte(stored.stencil),
                     .readMask = state.readMask,
                     .left = byte(state.reference & state.readMask),
                     .right = byte(stored.stencil & state.readMask),
                     .func = state.ops.func,
                     .writeMask = state.writeMask};
    return trace;
}

class Tracer {
public:
    Tracer(const Geometry& geometry, Pixel pixel)
        : m_geometry(geometry), m_pattern(samplePattern(geometry.framebuffer.samples)),
          m_trace{pixel, startingSample(geometry.framebuffer, pixel.x, pixel.y)} {}

    PixelTrace run() {
        m_trace.fragments.reserve(m_geometry.draws.size());
        for (int draw = 0; draw < std::ssize(m_geometry.draws); ++draw)
            traceDraw(draw);
        return std::move(m_trace);
    }

private:
    void traceDraw(int index) {
        const PreparedDraw& draw = m_geometry.draws[index];
        const std::size_t earlier = m_trace.fragments.size();
        for (int t = draw.firstTriangle; t < draw.endTriangle; ++t) {
            // Skip the triangles that cover no sample of the pixel.
            const Triangle& triangle = m_geometry.triangles[t];
            if (triangle.culled || !triangle.bounds.contains(m_trace.pixel.x, m_trace.pixel.y))
                continue;
            const std::uint32_t coverage = coverageOf(triangle);
            if (coverage == 0)
                continue;

            // The pieces of one primitive share no sample, and are told as one fragment.
            const FragmentTrace* last =
                m_trace.fragments.size() > earlier ? &m_trace.fragments.back() : nullptr;
            if (!last || m_geometry.triangles[last->triangle].primitive != triangle.primitive ||
                (last->rasterCoverage & coverage) != 0)
                beginFragment(last ? last->ends : Moment::before(index), &triangle).triangle = t;
            FragmentTrace& fragment = m_trace.fragments.back();
            endAt(fragment, {index, t + 1 - draw.firstTriangle});

            // Send each covered sample through the merger.
            fragment.rasterCoverage |= coverage;
            for (int sample = 0; sample < std::ssize(m_pattern); ++sample) {
                if (coverage >> sample & 1)
                    mergeSample(draw, triangle, sample, fragment.samples[sample]);
            }
        }
        if (m_trace.fragments.size() == earlier)
            explainMiss(index);
        endAt(m_trace.fragments.back(), Moment::after(index));
    }

    void endAt(FragmentTrace& fragment, Moment moment) const {
        fragment.ends = moment;
        fragment.trianglesAfter = m_geometry.trianglesBy(moment);
    }

    std::uint32_t coverageOf(const Triangle& triangle) const {
        std::uint32_t mask = 0;
        for (std::size_t sample = 0; sample < m_pattern.size(); ++sample)
            mask |=
                (triangle.outline.covers(m_trace.pixel.x, m_trace.pixel.y, m_pattern[sample]) ? 1U
                                                                                              : 0U)
                << sample;
        return mask;
    }

    FragmentTrace& beginFragment(Moment moment, const Triangle* triangle) {
        const PreparedDraw& draw = m_geometry.draws[moment.entry];
        FragmentTrace fragment{.draw = moment.entry,
                               .trianglesBefore = m_geometry.trianglesBy(moment),
                               .begins = moment};
        if (triangle) {
            fragment.face = triangle->face;
            fragment.color = draw.shader.colorAt(*triangle, m_trace.pixel.x, m_trace.pixel.y);
        } else if (const Color* output = draw.shader.constants.output(0)) {
            fragment.color = *output;
        }
        fragment.masks = coverageMasks(draw.setup, fragment.color[kAlpha]);
        fragment.samples.reserve(m_pattern.size());
        for (int sample = 0; sample < std::ssize(m_pattern); ++sample)
            fragment.samples.push_back(arriving(draw.setup, fragment.face, m_trace.end(sample)));
        return m_trace.fragments.emplace_back(std::move(fragment));
    }

    void mergeSample(const PreparedDraw& draw, const Triangle& triangle, int sample,
                     SampleTrace& trace) {
        // Shade a run of one sample, and merge it into the trace's own copy of the buffers.
        m_fragments.count = 1;
        m_fragments.sample = sample;
        draw.shader.shade(triangle, m_trace.pixel.x, m_trace.pixel.y, m_pattern[sample],
                          m_fragments);
        StoredRun stored{.depth = &trace.after.depth, .stencil = &trace.after.stencil};
        for (const TargetSetup& target : draw.setup.targets) {
            for (int c = 0; c < 4; ++c) {
                if (layoutOf(target.format).channel(c).present())
                    stored.color[target.slot][c] = &trace.after.color[target.slot][c];
            }
        }
        Recorder recorder(m_fragments, trace);
        m_merger.merge(draw.setup, m_fragments, stored, &recorder);

        // Add the numbers that the merger does not keep.
        if (!draw.setup.stencilTest)
            trace.stencilResult = static_cast<std::uint8_t>(trace.after.stencil);
        trace.stencil.operation =
            stencilOpTaken(draw.setup.stencilFor(triangle.face).ops, trace.outcome);
        trace.depth.z = vertexDepth(triangle, sample);
        trace.depth.mapped = applyViewport(draw.setup.state.viewport, trace.depth.z);
        trace.depth.bias = triangle.bias;
        if (draw.setup.depthChannel.present())
            trace.depth.rounded = decode(draw.setup.depthChannel, trace.depth.code);
    }

    float vertexDepth(const Triangle& triangle, int sample) const {
        float z = 0;
        triangle.interpolate(
            slopeThrough(triangle.outline, {triangle.z[0], triangle.z[1], triangle.z[2]}),
            m_trace.pixel.x, m_trace.pixel.y, m_pattern[sample], 1, &z);
        return z;
    }

    /// Of those over the pixel, the first that got furthest: culling comes before the scissor.
    const Triangle* firstOverPixel(std::span<const Triangle> triangles) const {
        const Triangle* found = nullptr;
        for (const Triangle& triangle : triangles) {
            if ((!found || (found->culled && !triangle.culled)) &&
                triangle.outline.bounds().contains(m_trace.pixel.x, m_trace.pixel.y) &&
                coverageOf(triangle) != 0)
                found = &triangle;
        }
        return found;
    }

    void explainMiss(int index) {
        const PreparedDraw& draw = m_geometry.draws[index];
        const Triangle* dropped =
            firstOverPixel(std::span(m_geometry.triangles)
                               .subspan(draw.firstTriangle, draw.endTriangle - draw.firstTriangle));
        Outcome outcome = draw.valid ? Outcome::Missed : Outcome::InvalidState;
        if (dropped) {
            outcome = dropped->culled ? Outcome::Culled : Outcome::Scissored;
        } else {
            dropped = firstOverPixel(draw.beforeClipping);
            outcome = dropped ? Outcome::Clipped : outcome;
        }
        FragmentTrace& fragment = beginFragment(Moment::before(index), dropped);
        for (int sample = 0; sample < std::ssize(m_pattern); ++sample) {
            fragment.samples[sample].outcome = outcome;
            fragment.samples[sample].depth.z = dropped ? vertexDepth(*dropped, sample) : 0;
        }
    }

    FragmentRun m_fragments;
    Merger m_merger;
    const Geometry& m_geometry;
    std::span<const SampleOffset> m_pattern;
    PixelTrace m_trace;
};

} // namespace

const TargetTrace* SampleTrace::target(int slot) const {
    const auto found = std::ranges::find(targets, slot, &TargetTrace::slot);
    return found == targets.end() ? nullptr : &*found;
}

int PixelTrace::fragmentsBy(Moment moment) const {
    return static_cast<int>(std::ranges::upper_bound(fragments, moment, {}, &FragmentTrace::ends) -
                            fragments.begin());
}

std::span<const FragmentTrace> PixelTrace::fragmentsOf(int draw) const {
    return {std::ranges::lower_bound(fragments, draw, {}, &FragmentTrace::draw),
            std::ranges::upper_bound(fragments, draw, {}, &FragmentTrace::draw)};
}

const FragmentTrace* furthestOf(std::span<const FragmentTrace> fragments, int sample, OnATie tie) {
    const FragmentTrace* furthest = nullptr;
    for (const FragmentTrace& fragment : fragments) {
        const Outcome outcome = fragment.samples[sample].outcome;
        if (!furthest || outcome > furthest->samples[sample].outcome ||
            (tie == OnATie::Last && outcome == furthest->samples[sample].outcome))
            furthest = &fragment;
    }
    return furthest;
}

PixelTrace tracePixel(const Geometry& geometry, Pixel pixel) {
    return std::make_unique<Tracer>(geometry, pixel)->run();
}

PixelTrace traceProbe(const Scene& scene) {
    return tracePixel(buildGeometry(scene), scene.probePixel());
}

ColorCodes resolvedAfter(const Framebuffer& framebuffer, const PixelTrace& trace, int count,
                         int slot) {
    const Target* target = framebuffer.target(slot);
    if (!target)
        return {};
    std::vector<ColorCodes> samples(framebuffer.samples);
    for (int sample = 0; sample < framebuffer.samples; ++sample)
        samples[sample] = trace.after(count, sample).color[slot];
    return resolve(target->format, samples);
}

} // namespace fragstack
