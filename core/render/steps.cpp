#include "core/render/steps.h"

#include "core/state/convert.h"

#include <cmath>

namespace fragstack {
namespace {

bool visiblyDiffer(float a, float b) {
    constexpr float kHalfOfLastDecimal = 0.00005F;
    const bool same =
        a == b || (std::isnan(a) && std::isnan(b)) || std::abs(a - b) < kHalfOfLastDecimal;
    return !same;
}

bool depthValueMatters(const PreparedDraw& draw, const DepthTrace& depth) {
    return draw.shader.constants.depth || draw.setup.state.rasterizer.hasBias() ||
           draw.setup.state.viewport != Viewport{} || depth.clamped != depth.incoming ||
           draw.setup.depthChannel.bits == 16;
}

bool blendInputsMatter(const PreparedDraw& draw, const TargetSetup& target,
                       const TargetTrace& trace) {
    const ColorLayout& layout = layoutOf(target.format);
    const auto readsDestAlpha = [](Blend factor) {
        return factor == Blend::DestAlpha || factor == Blend::InvDestAlpha ||
               factor == Blend::SrcAlphaSat;
    };
    if (layout.encoding == Encoding::Srgb ||
        (!layout.channel(kAlpha).present() && target.blend.uses(readsDestAlpha)))
        return true;
    const Color* second =
        target.blend.uses(isSecondSourceFactor) ? draw.shader.constants.output(1) : nullptr;
    for (int c = 0; c < 4; ++c) {
        if (visiblyDiffer(trace.output[c], trace.source[c]) ||
            (second && visiblyDiffer((*second)[c], trace.secondSource[c])) ||
            (target.blend.uses(isConstantFactor) &&
             visiblyDiffer(draw.setup.state.blendFactor[c], trace.constant[c])))
            return true;
    }
    return false;
}

bool conversionMatters(const TargetSetup& target, const TargetTrace& trace) {
    const ColorLayout& layout = layoutOf(target.format);
    for (int c = 0; c < 4; ++c) {
        if (layout.channel(c).present() &&
            visiblyDiffer(decode(layout.channel(c), trace.codes[c]), trace.result[c]))
            return true;
    }
    return layout.encoding == Encoding::Srgb;
}

std::vector<StepKind> stepsOf(const PreparedDraw& draw, const FragmentTrace& fragment,
                              Focus focus) {
    using enum StepKind;
    const MergerSetup& setup = draw.setup;
    const SampleTrace& sample = fragment.samples[focus.sample];
    const Outcome outcome = sample.outcome;
    std::vector<StepKind> kinds{Coverage};
    const auto add = [&](StepKind kind, bool wanted) {
        if (wanted)
            kinds.push_back(kind);
    };
    add(Bounds, setup.boundsTest && outcome >= Outcome::OutOfBounds);
    add(StencilTest, setup.stencilTest && outcome >= Outcome::StencilFailed);
    add(DepthValue, setup.depthTest && outcome >= Outcome::DepthFailed &&
                        depthValueMatters(draw, sample.depth));
    add(DepthTest, setup.depthTest && outcome >= Outcome::DepthFailed);
    if (const TargetTrace* trace = sample.target(focus.slot)) {
        const TargetSetup& target = *setup.target(focus.slot);
        add(BlendInputs,
            target.combine == Combine::Blend && blendInputsMatter(draw, target, *trace));
        add(Blend, target.combine == Combine::Blend);
        add(Logic, target.combine == Combine::Logic);
        add(Convert, target.combine != Combine::Logic && conversionMatters(target, *trace));
    }
    add(StencilOp, setup.stencilTest && sample.stencil.operation != fragstack::StencilOp::Keep);
    add(Write, outcome == Outcome::Written);
    return kinds;
}

/// Whether the buffers hold the fragment while this step of it is shown.
bool givesResult(StepKind kind) {
    const PipelineStage stage = stageOf(kind);
    return stage == PipelineStage::Write ||
           (stage == PipelineStage::Combine && kind != StepKind::BlendInputs);
}

/// The fragment whose drawing a step shows the frame just before, if any.
const FragmentTrace* awaited(const PixelTrace& trace, const Step& step) {
    const bool waits =
        step.fragment >= 0 && step.fragmentsDone == step.fragment && step.kind != StepKind::Resolve;
    return waits ? &trace.fragments[step.fragment] : nullptr;
}

} // namespace

std::string_view idOf(StepKind kind) {
    switch (kind) {
    case StepKind::Start: return "start";
    case StepKind::Coverage: return "coverage";
    case StepKind::Bounds: return "bounds";
    case StepKind::StencilTest: return "stencilTest";
    case StepKind::DepthValue: return "depthValue";
    case StepKind::DepthTest: return "depthTest";
    case StepKind::BlendInputs: return "blendInputs";
    case StepKind::Blend: return "blend";
    case StepKind::Logic: return "logic";
    case StepKind::Convert: return "convert";
    case StepKind::StencilOp: return "stencilOp";
    case StepKind::Write: return "write";
    case StepKind::Resolve: return "resolve";
    }
    return {};
}

std::string_view idOf(Outcome outcome) {
    switch (outcome) {
    case Outcome::InvalidState: return "invalidState";
    case Outcome::Missed: return "missed";
    case Outcome::Clipped: return "clipped";
    case Outcome::Culled: return "culled";
    case Outcome::Scissored: return "scissored";
    case Outcome::Masked: return "masked";
    case Outcome::OutOfBounds: return "outOfBounds";
    case Outcome::StencilFailed: return "stencilFailed";
    case Outcome::DepthFailed: return "depthFailed";
    case Outcome::Written: return "written";
    }
    return {};
}

PipelineStage stageOf(StepKind kind) {
    switch (kind) {
    case StepKind::Start:
    case StepKind::Resolve: return PipelineStage::None;
    case StepKind::Coverage: return PipelineStage::Coverage;
    case StepKind::Bounds: return PipelineStage::Bounds;
    case StepKind::StencilTest: return PipelineStage::Stencil;
    case StepKind::DepthValue:
    case StepKind::DepthTest: return PipelineStage::Depth;
    case StepKind::BlendInputs:
    case StepKind::Blend:
    case StepKind::Logic: return PipelineStage::Combine;
    case StepKind::Convert:
    case StepKind::StencilOp:
    case StepKind::Write: return PipelineStage::Write;
    }
    return PipelineStage::None;
}

StencilOp stencilOpTaken(const StencilFace& face, Outcome outcome) {
    switch (outcome) {
    case Outcome::StencilFailed: return face.failOp;
    case Outcome::DepthFailed: return face.depthFailOp;
    case Outcome::Written: return face.passOp;
    default: return StencilOp::Keep;
    }
}

std::vector<Step> listSteps(const Geometry& geometry, const PixelTrace& trace, Focus focus) {
    std::vector<Step> steps(1);
    for (int index = 0; index < trace.fragmentCount(); ++index) {
        const FragmentTrace& fragment = trace.fragments[index];
        for (const StepKind kind : stepsOf(geometry.draws[fragment.draw], fragment, focus))
            steps.push_back({index, kind, givesResult(kind) ? index + 1 : index});
        steps.back().fragmentsDone = index + 1;
    }
    const Target* target = geometry.framebuffer.target(focus.slot);
    if (geometry.framebuffer.samples > 1 && target && !layoutOf(target->format).isInteger())
        steps.push_back({trace.fragmentCount(), StepKind::Resolve, trace.fragmentCount()});
    return steps;
}

Moment momentAt(const PixelTrace& trace, const Step& step) {
    if (const FragmentTrace* next = awaited(trace, step))
        return next->begins;
    return step.fragmentsDone == 0 ? Moment{} : trace.fragments[step.fragmentsDone - 1].ends;
}

int trianglesAt(const PixelTrace& trace, const Step& step) {
    if (const FragmentTrace* next = awaited(trace, step))
        return next->trianglesBefore;
    return step.fragmentsDone == 0 ? 0 : trace.fragments[step.fragmentsDone - 1].trianglesAfter;
}

} // namespace fragstack
