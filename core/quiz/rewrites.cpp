#include "core/quiz/misconceptions.h"
#include "core/scene/edits.h"
#include "core/state/convert.h"

#include <algorithm>
#include <functional>

namespace fragstack {
namespace {

void changeStates(Scene& scene, const std::function<void(PipelineState&)>& change) {
    for (NamedState& named : scene.states)
        change(named.state);
    for (Draw& draw : scene.draws) {
        if (draw.stateName.empty())
            change(draw.ownState);
    }
}

void changeDepthTests(Scene& scene, void (*change)(DepthStencilState&)) {
    changeStates(scene, [&](PipelineState& state) {
        if (state.depthStencil.depthEnable)
            change(state.depthStencil);
    });
}

void changeStencilTests(Scene& scene, const std::function<void(DepthStencilState&)>& change) {
    changeStates(scene, [&](PipelineState& state) {
        if (state.depthStencil.stencilEnable)
            change(state.depthStencil);
    });
}

void changeStencilFaces(Scene& scene, void (*change)(StencilFace&)) {
    changeStencilTests(scene, [&](DepthStencilState& tests) {
        change(tests.frontFace);
        change(tests.backFace);
    });
}

void changeBlends(Scene& scene, void (*change)(RenderTargetBlend&)) {
    changeStates(scene, [&](PipelineState& state) {
        for (RenderTargetBlend& target : state.blend.renderTarget) {
            if (target.blendEnable)
                change(target);
        }
    });
}

template <class Enum>
void replace(Enum& value, Enum from, Enum to) {
    value = value == from ? to : value;
}

template <class Enum>
void exchange(Enum& value, Enum a, Enum b) {
    if (value == a || value == b)
        value = value == a ? b : a;
}

/// Gives the draw a state that it shares with no other.
PipelineState& detachState(Scene& scene, Draw& draw) {
    draw.ownState = PipelineState(scene.stateOf(draw));
    draw.stateName.clear();
    return draw.ownState;
}

bool anyDraw(const Scene& scene, const std::function<bool(const Draw&)>& test) {
    return std::ranges::any_of(scene.draws, test);
}

using Believed = std::optional<Color> (*)(const Scene&, const Draw&, const TargetTrace&);

/// For arithmetic that no state can express: each such draw stores the believed result unblended.
void storeBelievedResults(Scene& scene, Focus focus, Believed believed) {
    PixelTrace trace = traceProbe(scene);
    for (int i = 0; i < trace.fragmentCount(); ++i) {
        const TargetTrace* target = trace.fragments[i].samples[focus.sample].target(focus.slot);
        Draw& draw = scene.draws[trace.fragments[i].draw];
        if (!target || !scene.stateOf(draw).blend.forSlot(focus.slot).blendEnable)
            continue;
        if (const std::optional<Color> result = believed(scene, draw, *target)) {
            BlendState& blend = detachState(scene, draw).blend;
            blend.renderTarget[blend.governingSlot(focus.slot)].blendEnable = false;
            draw.shader.outputs[focus.slot] = *result;
            draw.shader.discardBelow.reset();
            draw.vertexColors.clear();
            draw.pattern.reset();
            trace = traceProbe(scene);
        }
    }
}

std::optional<Color> scaledMinMax(const Scene& scene, const Draw& draw, const TargetTrace& trace) {
    Color result = trace.result;
    for (int c = 0; c < 4; ++c) {
        const BlendEquation equation = scene.stateOf(draw).blend.forSlot(trace.slot).equation(c);
        const float source = trace.source[c] * trace.sourceFactor[c];
        const float dest = trace.dest[c] * trace.destFactor[c];
        if (!equation.usesFactors())
            result[c] =
                equation.op == BlendOp::Min ? std::min(source, dest) : std::max(source, dest);
    }
    return result == trace.result ? std::nullopt : std::optional(result);
}

/// A float target blends its inputs as they come.
std::optional<Color> unclamped(const Scene& scene, const Draw& draw, const TargetTrace& trace) {
    if (trace.output == trace.source)
        return std::nullopt;
    Scene single;
    single.framebuffer.targets = {Target{ColorFormat::Rgba32Float, trace.dest}};
    Draw& only = single.draws.emplace_back();
    only.shader.outputs = {trace.output, trace.secondSource};
    only.ownState.blend.renderTarget[0] = scene.stateOf(draw).blend.forSlot(trace.slot);
    only.ownState.blendFactor = scene.stateOf(draw).blendFactor;
    return decode(ColorFormat::Rgba32Float, traceProbe(single).end().color[0]);
}

void blendHiddenFragments(Scene& scene, Focus focus) {
    const auto blends = [&](const Draw& draw) {
        return scene.stateOf(draw).blend.forSlot(focus.slot).blendEnable;
    };
    if (!anyDraw(scene, blends))
        return;
    for (const FragmentTrace& fragment : traceProbe(scene).fragments) {
        Draw& draw = scene.draws[fragment.draw];
        if (fragment.samples[focus.sample].outcome != Outcome::DepthFailed || !blends(draw))
            continue;
        DepthStencilState& tests = detachState(scene, draw).depthStencil;
        tests.depthEnable = false;
        tests.frontFace.passOp = tests.frontFace.depthFailOp;
        tests.backFace.passOp = tests.backFace.depthFailOp;
    }
}

void sortTranslucentDraws(Scene& scene) {
    if (scene.framebuffer.depthStencil && anyDraw(scene, [&](const Draw& draw) {
            return isTranslucent(scene, draw) && scene.stateOf(draw).depthStencil.depthEnable;
        }))
        sortDraws(scene, SortOrder::OpaqueFirst);
}

void discardAlphaZero(Scene& scene) {
    for (Draw& draw : scene.draws) {
        if (draw.shader.output(0) && !draw.shader.discardBelow &&
            (draw.mainColor()[kAlpha] == 0 || draw.pattern))
            draw.shader.discardBelow = std::numeric_limits<float>::min();
    }
}

void treatSrgbAsPlain(Scene& scene) {
    for (std::optional<Target>& target : scene.framebuffer.targets) {
        if (!target || layoutOf(target->format).encoding != Encoding::Srgb)
            continue;
        const ColorCodes cleared = encode(target->format, target->clear);
        target->format = ColorFormat::Rgba8Unorm;
        target->clear = decode(target->format, cleared);
    }
}

Blend alphaTwin(Blend factor) {
    switch (factor) {
    case Blend::SrcColor: return Blend::SrcAlpha;
    case Blend::InvSrcColor: return Blend::InvSrcAlpha;
    case Blend::DestColor: return Blend::DestAlpha;
    case Blend::InvDestColor: return Blend::InvDestAlpha;
    case Blend::Src1Color: return Blend::Src1Alpha;
    case Blend::InvSrc1Color: return Blend::InvSrc1Alpha;
    default: return factor;
    }
}

void rewrite(Scene& scene, Slip slip, Focus focus) {
    using enum ComparisonFunc;
    switch (slip) {
    case Slip::WroteBecauseTested:
        return changeDepthTests(
            scene, [](DepthStencilState& tests) { tests.depthWriteMask = DepthWriteMask::All; });
    case Slip::SkippedTestBecauseNoWrite:
        return changeDepthTests(scene, [](DepthStencilState& tests) {
            tests.depthEnable = tests.depthWriteMask == DepthWriteMask::All;
        });
    case Slip::WroteWithoutTest:
        return changeStates(scene, [](PipelineState& state) {
            DepthStencilState& tests = state.depthStencil;
            if (!tests.depthEnable && tests.depthWriteMask == DepthWriteMask::All) {
                tests.depthEnable = true;
                tests.depthFunc = Always;
            }
        });
    case Slip::Sorted: return sortTranslucentDraws(scene);
    case Slip::BlendedHidden: return blendHiddenFragments(scene, focus);
    case Slip::PassedTie:
        return changeDepthTests(scene, [](DepthStencilState& tests) {
            replace(tests.depthFunc, Less, LessEqual);
            replace(tests.depthFunc, Greater, GreaterEqual);
        });
    case Slip::SmallerWon:
        return changeDepthTests(scene, [](DepthStencilState& tests) { tests.depthFunc = Less; });
    case Slip::SkippedAlphaZero: return discardAlphaZero(scene);
    case Slip::SwappedStencilOperands:
        return changeStencilFaces(scene, [](StencilFace& face) {
            exchange(face.func, Less, Greater);
            exchange(face.func, LessEqual, GreaterEqual);
        });
    case Slip::KeptStencilOnReject:
        return changeStencilFaces(
            scene, [](StencilFace& face) { face.failOp = face.depthFailOp = StencilOp::Keep; });
    case Slip::IgnoredReadMask:
        return changeStencilTests(scene,
                                  [](DepthStencilState& tests) { tests.stencilReadMask = 0xFF; });
    case Slip::IgnoredStencilWriteMask:
        return changeStencilTests(scene,
                                  [](DepthStencilState& tests) { tests.stencilWriteMask = 0xFF; });
    case Slip::IgnoredColorMask:
        return changeStates(scene, [](PipelineState& state) {
            for (RenderTargetBlend& target : state.blend.renderTarget)
                target.writeMask = {};
        });
    case Slip::IgnoredSampleMask:
        return changeStates(scene, [](PipelineState& state) { state.sampleMask = ~0U; });
    case Slip::Saturated:
        return changeStencilFaces(scene, [](StencilFace& face) {
            for (StencilOp* op : {&face.failOp, &face.depthFailOp, &face.passOp}) {
                replace(*op, StencilOp::Incr, StencilOp::IncrSat);
                replace(*op, StencilOp::Decr, StencilOp::DecrSat);
            }
        });
    case Slip::SwappedFactors:
        return changeBlends(scene, [](RenderTargetBlend& target) {
            std::swap(target.srcBlend, target.destBlend);
            std::swap(target.srcBlendAlpha, target.destBlendAlpha);
        });
    case Slip::ReversedSubtraction:
        return changeBlends(scene, [](RenderTargetBlend& target) {
            exchange(target.blendOp, BlendOp::Subtract, BlendOp::RevSubtract);
            exchange(target.blendOpAlpha, BlendOp::Subtract, BlendOp::RevSubtract);
        });
    case Slip::ScaledMinMax:
        if (anyDraw(scene, [&](const Draw& draw) {
                const RenderTargetBlend& blend = scene.stateOf(draw).blend.forSlot(focus.slot);
                return !blend.equation(0).usesFactors() || !blend.equation(kAlpha).usesFactors();
            }))
            storeBelievedResults(scene, focus, scaledMinMax);
        return;
    case Slip::UsedColorFactorsForAlpha:
        return changeBlends(scene, [](RenderTargetBlend& target) {
            target.srcBlendAlpha = alphaTwin(target.srcBlend);
            target.destBlendAlpha = alphaTwin(target.destBlend);
            target.blendOpAlpha = target.blendOp;
        });
    case Slip::MultipliedAgain:
        return changeBlends(scene, [](RenderTargetBlend& target) {
            if (target.equation(0) == BlendEquation{Blend::One, Blend::InvSrcAlpha, BlendOp::Add})
                target.srcBlend = Blend::SrcAlpha;
        });
    case Slip::IgnoredSrgb: return treatSrgbAsPlain(scene);
    case Slip::SkippedClamp: return storeBelievedResults(scene, focus, unclamped);
    case Slip::UsedOwnBlendState:
        return changeStates(scene, [&](PipelineState& state) {
            if (focus.slot > 0 && !state.blend.renderTarget[0].logicOpEnable)
                state.blend.independentBlendEnable = true;
        });
    }
}

} // namespace

std::optional<Misreading> misread(const Scene& scene, Slip slip, Focus focus) {
    Misreading misreading{slip, scene};
    rewrite(misreading.scene, slip, focus);
    if (misreading.scene == scene)
        return std::nullopt;
    return misreading;
}

} // namespace fragstack
