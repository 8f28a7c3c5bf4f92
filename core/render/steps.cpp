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
    add(StencilOp, setup.stencilTest &&
                       stencilOpTaken(setup.state.depthStencil.forFace(fragment.face), outcome) !=
                           fragstack::StencilOp::Keep);
    add(Write, outcome == Outcome::Written);
    return kinds;
}

} // namespace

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
            steps.push_back({index, kind, kind >= StepKind::Blend ? index + 1 : index});
        steps.back().fragmentsDone = index + 1;
    }
    const Target* target = geometry.framebuffer.target(focus.slot);
    if (geometry.framebuffer.samples > 1 && target && !layoutOf(target->format).isInteger())
        steps.push_back({trace.fragmentCount(), StepKind::Resolve, trace.fragmentCount()});
    return steps;
}

int trianglesAt(const PixelTrace& trace, const Step& step) {
    if (step.fragment >= 0 && step.fragmentsDone == step.fragment && step.kind != StepKind::Resolve)
        return trace.fragments[step.fragment].trianglesBefore;
    return step.fragmentsDone == 0 ? 0 : trace.fragments[step.fragmentsDone - 1].trianglesAfter;
}

} // namespace fragstack
