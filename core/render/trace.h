#pragma once

#include "core/merger/coverage.h"
#include "core/render/frame.h"
#include "core/render/outcome.h"
#include "core/scene/geometry.h"

namespace fragstack {

/// How a fragment's depth came to be the code that is compared.
struct DepthTrace {
    /// Interpolated from the vertices.
    float z = 0;
    float bias = 0;
    /// After the viewport and the bias, or SV_Depth in their place.
    float incoming = 0;
    float clamped = 0;
    std::uint32_t code = 0;
    /// `z` after the viewport, and before the bias.
    float mapped = 0;
    /// The test's two operands: what `code` stands for, and what the buffer held.
    float rounded = 0;
    float stored = 0;
};

/// The stencil test and operation for the fragment's face. They are set whether or not they run.
struct StencilTrace {
    std::uint8_t reference = 0;
    std::uint8_t stored = 0;
    std::uint8_t readMask = 0;
    /// The test is `left` `func` `right`: the reference and the stored value, through the read
    /// mask.
    std::uint8_t left = 0;
    std::uint8_t right = 0;
    ComparisonFunc func = ComparisonFunc::Always;
    /// The one that the outcome chose.
    StencilOp operation = StencilOp::Keep;
    std::uint8_t writeMask = 0;
};

/// Blending, the logic op or the plain store, for one target.
struct TargetTrace {
    int slot = 0;
    /// As the shader wrote it.
    Color output{};
    /// The blender's inputs, after clamping and decoding. These and the factors are set only when
    /// it blends.
    Color source{}, secondSource{}, constant{}, dest{};
    Color sourceFactor{}, destFactor{};
    /// Before it is clamped and rounded for storing.
    Color result{};
    /// The source's bits as they enter a logic op.
    ColorCodes sourceBits{};
    /// Before the write mask.
    ColorCodes codes{};
    /// From `result` to a normalized channel's code: clamped, sRGB-encoded if the channel is, and
    /// times the largest code. Other channels have only the first two, unchanged.
    Color inRange{}, encoded{};
    std::array<double, 4> scaled{};
};

struct SampleTrace {
    Outcome outcome = Outcome::Missed;
    DepthTrace depth;
    /// The stencil operation's result, before the write mask.
    std::uint8_t stencilResult = 0;
    /// Empty unless the sample was written.
    std::vector<TargetTrace> targets;
    StoredSample after;
    StencilTrace stencil;

    /// Null if the sample was not written, or the draw leaves that slot alone.
    const TargetTrace* target(int slot) const;
};

/// One primitive at the pixel. A draw that does not reach the pixel has one too, which says why.
struct FragmentTrace {
    int draw = 0;
    /// Where it stands among the geometry's triangles, or −1 if it covers no sample.
    int triangle = -1;
    /// `begins` and `ends`, as counts of triangles.
    int trianglesBefore = 0;
    int trianglesAfter = 0;
    Face face = Face::Front;
    /// Output 0 at this pixel.
    Color color{};
    /// The samples that the rasterizer covers. Bit i is sample i.
    std::uint32_t rasterCoverage = 0;
    CoverageMasks masks;
    std::vector<SampleTrace> samples;
    /// The frame just before this fragment and just after it. A draw's fragments span all of it.
    Moment begins, ends;
};

struct PixelTrace {
    Pixel pixel;
    StoredSample start;
    std::vector<FragmentTrace> fragments;

    int fragmentCount() const { return static_cast<int>(fragments.size()); }
    /// What a sample holds after this many fragments.
    const StoredSample& after(int count, int sample) const {
        return count == 0 ? start : fragments[count - 1].samples[sample].after;
    }
    const StoredSample& end(int sample = 0) const { return after(fragmentCount(), sample); }
    /// How many fragments are done by then.
    int fragmentsBy(Moment moment) const;
    /// A list of triangles or a mesh can bring several.
    std::span<const FragmentTrace> fragmentsOf(int draw) const;
};

/// Of one draw's fragments, the one that got furthest at a sample. Null if there is none.
enum class OnATie : std::uint8_t { First, Last };
const FragmentTrace* furthestOf(std::span<const FragmentTrace> fragments, int sample, OnATie tie);

/// Every intermediate value at one pixel. The cost does not grow with the target's size.
PixelTrace tracePixel(const Geometry& geometry, Pixel pixel);
/// The same at the scene's followed pixel.
PixelTrace traceProbe(const Scene& scene);

/// A target's resolved colour after this many fragments.
ColorCodes resolvedAfter(const Framebuffer& framebuffer, const PixelTrace& trace, int count,
                         int slot);

} // namespace fragstack
