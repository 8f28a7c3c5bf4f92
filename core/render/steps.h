#pragma once

#include "core/render/trace.h"

namespace fragstack {

/// The stops that a student makes on a fragment's way, in order.
enum class StepKind : std::uint8_t {
    Start,
    Coverage,
    Bounds,
    StencilTest,
    /// Viewport, bias, clamp and rounding, where they change something.
    DepthValue,
    DepthTest,
    /// Clamping, sRGB decoding and missing channels, where they change something.
    BlendInputs,
    Blend,
    Logic,
    /// Clamping, sRGB encoding and rounding, where they show within four decimals.
    Convert,
    StencilOp,
    Write,
    Resolve,
};

/// As lessons and JSON spell them, such as "depthTest" and "outOfBounds".
std::string_view idOf(StepKind kind);
std::string_view idOf(Outcome outcome);

/// The box of the stage strip that a step belongs to.
enum class PipelineStage : std::uint8_t { None, Coverage, Bounds, Stencil, Depth, Combine, Write };
PipelineStage stageOf(StepKind kind);

struct Step {
    /// −1 for Start, and the number of fragments for Resolve.
    int fragment = -1;
    StepKind kind = StepKind::Start;
    /// How many fragments the buffers hold while this step is shown. A fragment counts from the
    /// step that gives its result.
    int fragmentsDone = 0;

    bool operator==(const Step&) const = default;
};

/// The sample and the target that the student follows within the pixel.
struct Focus {
    int sample = 0;
    int slot = 0;

    bool operator==(const Focus&) const = default;
};

/// Start, then each fragment's steps. Stages that are off or change nothing are left out.
std::vector<Step> listSteps(const Geometry& geometry, const PixelTrace& trace, Focus focus);

/// The stencil operation that a sample with this outcome gets.
StencilOp stencilOpTaken(const StencilFace& face, Outcome outcome);

/// How far the frame is drawn at this step.
Moment momentAt(const PixelTrace& trace, const Step& step);
/// The same as a count of triangles.
int trianglesAt(const PixelTrace& trace, const Step& step);

} // namespace fragstack
