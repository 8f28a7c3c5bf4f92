#include "core/state/presets.h"

namespace fragstack {
namespace {

BlendEquation colorEquation(BlendPreset preset) {
    using enum Blend;
    switch (preset) {
    case BlendPreset::Off: break;
    case BlendPreset::Alpha: return {SrcAlpha, InvSrcAlpha, BlendOp::Add};
    case BlendPreset::Premultiplied: return {One, InvSrcAlpha, BlendOp::Add};
    case BlendPreset::Additive: return {One, One, BlendOp::Add};
    case BlendPreset::Multiply: return {DestColor, Zero, BlendOp::Add};
    case BlendPreset::Screen: return {One, InvSrcColor, BlendOp::Add};
    case BlendPreset::Subtract: return {One, One, BlendOp::RevSubtract};
    case BlendPreset::Darken: return {One, One, BlendOp::Min};
    case BlendPreset::Lighten: return {One, One, BlendOp::Max};
    case BlendPreset::KeepDestination: return {Zero, One, BlendOp::Add};
    }
    return {One, Zero, BlendOp::Add};
}

/// Every preset that blends leaves an opaque pixel opaque.
BlendEquation alphaEquation(BlendPreset preset) {
    if (preset == BlendPreset::Off)
        return {Blend::One, Blend::Zero, BlendOp::Add};
    if (preset == BlendPreset::Alpha || preset == BlendPreset::Premultiplied)
        return {Blend::One, Blend::InvSrcAlpha, BlendOp::Add};
    return {Blend::Zero, Blend::One, BlendOp::Add};
}

template <class Preset>
std::optional<Preset> presetThatChangesNothing(const PipelineState& state, Preset last) {
    for (int i = 0; i <= static_cast<int>(last); ++i) {
        PipelineState changed = state;
        apply(static_cast<Preset>(i), changed);
        if (changed.depthStencil == state.depthStencil && changed.stencilRef == state.stencilRef)
            return static_cast<Preset>(i);
    }
    return std::nullopt;
}

} // namespace

std::string_view idOf(BlendPreset preset) {
    switch (preset) {
    case BlendPreset::Off: return "off";
    case BlendPreset::Alpha: return "alpha";
    case BlendPreset::Premultiplied: return "premultiplied";
    case BlendPreset::Additive: return "additive";
    case BlendPreset::Multiply: return "multiply";
    case BlendPreset::Screen: return "screen";
    case BlendPreset::Subtract: return "subtract";
    case BlendPreset::Darken: return "darken";
    case BlendPreset::Lighten: return "lighten";
    case BlendPreset::KeepDestination: return "keepDestination";
    }
    return {};
}

std::string_view idOf(DepthPreset preset) {
    switch (preset) {
    case DepthPreset::TestAndWrite: return "testAndWrite";
    case DepthPreset::TestOnly: return "testOnly";
    case DepthPreset::WriteAlways: return "writeAlways";
    case DepthPreset::Reversed: return "reversed";
    case DepthPreset::Off: return "off";
    }
    return {};
}

std::string_view idOf(StencilPreset preset) {
    switch (preset) {
    case StencilPreset::Off: return "off";
    case StencilPreset::Mark: return "mark";
    case StencilPreset::InsideMark: return "insideMark";
    case StencilPreset::OutsideMark: return "outsideMark";
    case StencilPreset::Count: return "count";
    case StencilPreset::OncePerPixel: return "oncePerPixel";
    }
    return {};
}

void apply(BlendPreset preset, RenderTargetBlend& target) {
    const BlendEquation color = colorEquation(preset);
    const BlendEquation alpha = alphaEquation(preset);
    target = {preset != BlendPreset::Off,
              false,
              color.source,
              color.dest,
              color.op,
              alpha.source,
              alpha.dest,
              alpha.op,
              target.logicOp,
              target.writeMask};
}

void apply(DepthPreset preset, PipelineState& state) {
    using enum DepthPreset;
    DepthStencilState& depth = state.depthStencil;
    depth.depthEnable = preset != Off;
    depth.depthWriteMask =
        preset == Off || preset == TestOnly ? DepthWriteMask::Zero : DepthWriteMask::All;
    depth.depthFunc = ComparisonFunc::Less;
    if (preset == WriteAlways)
        depth.depthFunc = ComparisonFunc::Always;
    if (preset == Reversed)
        depth.depthFunc = ComparisonFunc::Greater;
}

void apply(StencilPreset preset, PipelineState& state) {
    using enum StencilPreset;
    StencilFace face;
    switch (preset) {
    case Off: break;
    case Mark: face.passOp = StencilOp::Replace; break;
    case InsideMark: face.func = ComparisonFunc::Equal; break;
    case OutsideMark: face.func = ComparisonFunc::NotEqual; break;
    case Count: face.passOp = StencilOp::IncrSat; break;
    case OncePerPixel: face = {.func = ComparisonFunc::Equal, .passOp = StencilOp::IncrSat}; break;
    }
    DepthStencilState& stencil = state.depthStencil;
    stencil.stencilEnable = preset != Off;
    stencil.stencilReadMask = stencil.stencilWriteMask = 0xFF;
    stencil.frontFace = stencil.backFace = face;
    state.stencilRef = preset == Mark || preset == InsideMark || preset == OutsideMark ? 1 : 0;
}

std::optional<BlendPreset> blendPresetOf(const RenderTargetBlend& target) {
    if (!target.blendEnable)
        return BlendPreset::Off;
    // The colour equation names the preset: courses differ on what to do with alpha.
    for (int i = 1; i <= static_cast<int>(BlendPreset::KeepDestination); ++i) {
        if (colorEquation(static_cast<BlendPreset>(i)) == target.equation(0))
            return static_cast<BlendPreset>(i);
    }
    return std::nullopt;
}

std::optional<DepthPreset> depthPresetOf(const PipelineState& state) {
    return state.depthStencil.depthEnable ? presetThatChangesNothing(state, DepthPreset::Off)
                                          : DepthPreset::Off;
}

std::optional<StencilPreset> stencilPresetOf(const PipelineState& state) {
    return state.depthStencil.stencilEnable
               ? presetThatChangesNothing(state, StencilPreset::OncePerPixel)
               : StencilPreset::Off;
}

} // namespace fragstack
