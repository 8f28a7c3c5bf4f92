#include "core/state/state_rules.h"

#include "core/state/names.h"

#include <cmath>

namespace fragstack {
namespace {

using enum Problem;

MemberPath targetMember(int slot, const char* member) {
    return MemberPath{"BlendState", "RenderTarget"} / slot / member;
}

template <NamedEnum Enum>
std::string word(Enum value) {
    return std::string(nameOf(value));
}

/// The first of the four factors that reads the second source.
MemberPath secondSourceMember(const RenderTargetBlend& target, int slot) {
    if (isSecondSourceFactor(target.srcBlend))
        return targetMember(slot, "SrcBlend");
    if (isSecondSourceFactor(target.destBlend))
        return targetMember(slot, "DestBlend");
    return targetMember(slot, isSecondSourceFactor(target.srcBlendAlpha) ? "SrcBlendAlpha"
                                                                         : "DestBlendAlpha");
}

void checkTarget(const BlendState& blend, int slot, Diagnostics& found) {
    const RenderTargetBlend& target = blend.renderTarget[slot];
    if (target.logicOpEnable && target.blendEnable)
        found.push_back({BlendWithLogicOp, targetMember(slot, "LogicOpEnable")});
    if (target.logicOpEnable && blend.independentBlendEnable)
        found.push_back({LogicOpIndependent, targetMember(slot, "LogicOpEnable")});
    if (!target.blendEnable) {
        if (target.equation(0) != RenderTargetBlend{}.equation(0) && !target.logicOpEnable)
            found.push_back({FactorsWithoutBlend, targetMember(slot, "BlendEnable")});
        return;
    }
    if (isColorFactor(target.srcBlendAlpha))
        found.push_back({ColorFactorInAlpha,
                         targetMember(slot, "SrcBlendAlpha"),
                         {word(target.srcBlendAlpha)}});
    if (isColorFactor(target.destBlendAlpha))
        found.push_back({ColorFactorInAlpha,
                         targetMember(slot, "DestBlendAlpha"),
                         {word(target.destBlendAlpha)}});
    if (!target.uses(isSecondSourceFactor))
        return;
    if (slot > 0)
        found.push_back({DualSourceSlot, secondSourceMember(target, slot), {std::to_string(slot)}});
    if (!target.equation(0).usesFactors())
        found.push_back({DualSourceOp, targetMember(slot, "BlendOp"), {word(target.blendOp)}});
    if (!target.equation(kAlpha).usesFactors())
        found.push_back(
            {DualSourceOp, targetMember(slot, "BlendOpAlpha"), {word(target.blendOpAlpha)}});
}

void checkBlend(const BlendState& blend, Diagnostics& found) {
    for (int slot = 0; slot < kMaxTargets; ++slot) {
        const RenderTargetBlend& target = blend.renderTarget[slot];
        if (blend.governingSlot(slot) == slot)
            checkTarget(blend, slot, found);
        else if (target != RenderTargetBlend{} && target != blend.renderTarget[0])
            found.push_back(
                {SlotIgnored, {"BlendState", "IndependentBlendEnable"}, {std::to_string(slot)}});
    }
}

void checkDepthStencil(const PipelineState& state, Diagnostics& found) {
    const DepthStencilState& tests = state.depthStencil;
    if (!tests.depthEnable && tests.depthWriteMask == DepthWriteMask::All)
        found.push_back({DepthWriteWithoutTest, {"DepthStencilState", "DepthWriteMask"}});
    if (tests.depthBoundsTestEnable && state.depthBounds[0] > state.depthBounds[1])
        found.push_back({BoundsEmpty, {"DepthBounds"}});
    if (!tests.stencilEnable)
        return;
    if (state.stencilRef > 0xFF)
        found.push_back(
            {StencilRefWide,
             {"StencilRef"},
             {std::to_string(state.stencilRef), std::to_string(state.stencilRef & 0xFF)}});
    if (state.rasterizer.cullMode != CullMode::Back && tests.backFace == StencilFace{} &&
        tests.frontFace != StencilFace{})
        found.push_back({FrontFaceOnly, {"DepthStencilState", "BackFace", "StencilFunc"}});
}

void checkRasterizer(const PipelineState& state, Diagnostics& found) {
    const auto [nearEnd, farEnd] = state.viewport;
    const auto inRange = [](float depth) { return depth >= 0 && depth <= 1; };
    if (!inRange(nearEnd) || !inRange(farEnd))
        found.push_back({ViewportRange, {"Viewport", inRange(nearEnd) ? "MaxDepth" : "MinDepth"}});
    else if (nearEnd > farEnd)
        found.push_back({ViewportReversed, {"Viewport", "MinDepth"}});
    if (const float bias = state.rasterizer.depthBias; bias != 0 && std::abs(bias) < 1)
        found.push_back({BiasFraction, {"RasterizerState", "DepthBias"}, {shortestText(bias)}});
    if (state.scissorRect && state.scissorRect->empty())
        found.push_back({ScissorEmpty, {"ScissorRect"}});
}

void checkBoundTargets(const BlendState& blend, const Framebuffer& framebuffer,
                       const PixelShader& shader, Diagnostics& found) {
    const RenderTargetBlend& first = blend.renderTarget[0];
    const bool dualSource = first.uses(isSecondSourceFactor);
    if (dualSource && !(shader.output(0) && shader.output(1)))
        found.push_back({DualSourceOutput, secondSourceMember(first, 0)});
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        const Target* bound = framebuffer.target(slot);
        if (!bound)
            continue;
        const ColorLayout& layout = layoutOf(bound->format);
        const auto slotAndFormat = [&] {
            return std::vector{std::to_string(slot), word(bound->format)};
        };
        if (dualSource && slot > 0)
            found.push_back({DualSourceSlot, secondSourceMember(first, 0), {std::to_string(slot)}});
        if (first.logicOpEnable && layout.encoding != Encoding::Uint)
            found.push_back({LogicOpNeedsUint, targetMember(0, "LogicOpEnable"), slotAndFormat()});
        if (blend.forSlot(slot).blendEnable && layout.isInteger() && shader.output(slot))
            found.push_back({BlendOnInteger, targetMember(blend.governingSlot(slot), "BlendEnable"),
                             slotAndFormat()});
    }
}

void checkCoverage(const PipelineState& state, const Framebuffer& framebuffer,
                   const PixelShader& shader, Diagnostics& found) {
    if ((state.sampleMask & framebuffer.allSamples()) == 0)
        found.push_back({SampleMaskEmpty, {"SampleMask"}});
    if (!state.blend.alphaToCoverageEnable)
        return;
    const MemberPath member{"BlendState", "AlphaToCoverageEnable"};
    if (shader.coverage)
        found.push_back({CoverageOverridesAlpha, member});
    else if (!shader.output(0))
        found.push_back({NeedsOutputAlpha, member});
    else if (framebuffer.samples == 1)
        found.push_back({AlphaToCoverageOneSample, member});
}

void checkWrites(const PipelineState& state, const Framebuffer& framebuffer, Diagnostics& found) {
    const DepthStencilState& tests = state.depthStencil;
    const bool writesDepth = framebuffer.depthStencil && tests.depthEnable &&
                             tests.depthWriteMask == DepthWriteMask::All;
    if (writesDepth && framebuffer.depthStencil->readOnlyDepth)
        found.push_back({DepthWriteReadOnly, {"DepthStencilState", "DepthWriteMask"}});
    if (tests.stencilEnable && !framebuffer.hasStencil())
        found.push_back({NoStencilBits, {"DepthStencilState", "StencilEnable"}});
    const bool masksAllColor =
        !state.blend.independentBlendEnable && state.blend.renderTarget[0].writeMask.bits == 0;
    if (masksAllColor && !writesDepth && !tests.stencilEnable)
        found.push_back({WritesNothing, targetMember(0, "RenderTargetWriteMask")});
}

} // namespace

Diagnostics checkState(const PipelineState& state) {
    Diagnostics found;
    checkBlend(state.blend, found);
    checkDepthStencil(state, found);
    checkRasterizer(state, found);
    return found;
}

Diagnostics checkStateInUse(const PipelineState& state, const Framebuffer& framebuffer,
                            const PixelShader& shader) {
    Diagnostics found;
    checkBoundTargets(state.blend, framebuffer, shader, found);
    checkCoverage(state, framebuffer, shader, found);
    checkWrites(state, framebuffer, found);
    return found;
}

} // namespace fragstack
