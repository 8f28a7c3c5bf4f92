#pragma once

#include "core/state/formats.h"

#include <optional>

// Direct3D 12's state, with the defaults that Direct3D 11 and the D3D12 helper structures give it.
namespace fragstack {

inline constexpr int kMaxTargets = 8;

/// Red is bit 0, then green, blue and alpha.
struct ChannelMask {
    std::uint8_t bits = 0xF;

    bool has(int channel) const { return (bits >> channel & 1) != 0; }
    bool operator==(const ChannelMask&) const = default;
};

struct BlendEquation {
    Blend source;
    Blend dest;
    BlendOp op;

    bool usesFactors() const { return op != BlendOp::Min && op != BlendOp::Max; }
    bool operator==(const BlendEquation&) const = default;
};

struct RenderTargetBlend {
    bool blendEnable = false;
    bool logicOpEnable = false;
    Blend srcBlend = Blend::One;
    Blend destBlend = Blend::Zero;
    BlendOp blendOp = BlendOp::Add;
    Blend srcBlendAlpha = Blend::One;
    Blend destBlendAlpha = Blend::Zero;
    BlendOp blendOpAlpha = BlendOp::Add;
    LogicOp logicOp = LogicOp::Noop;
    ChannelMask writeMask;

    BlendEquation equation(int channel) const {
        return channel == kAlpha ? BlendEquation{srcBlendAlpha, destBlendAlpha, blendOpAlpha}
                                 : BlendEquation{srcBlend, destBlend, blendOp};
    }
    /// Whether blending is on and one of the four factors is of this kind.
    bool uses(bool (*isKind)(Blend)) const;
    bool operator==(const RenderTargetBlend&) const = default;
};

struct BlendState {
    bool alphaToCoverageEnable = false;
    bool independentBlendEnable = false;
    std::array<RenderTargetBlend, kMaxTargets> renderTarget;

    /// Without independent blending, slot 0's whole description governs every target.
    int governingSlot(int slot) const { return independentBlendEnable ? slot : 0; }
    const RenderTargetBlend& forSlot(int slot) const { return renderTarget[governingSlot(slot)]; }
    bool operator==(const BlendState&) const = default;
};

struct StencilFace {
    ComparisonFunc func = ComparisonFunc::Always;
    StencilOp failOp = StencilOp::Keep;
    StencilOp depthFailOp = StencilOp::Keep;
    StencilOp passOp = StencilOp::Keep;

    bool operator==(const StencilFace&) const = default;
};

struct DepthStencilState {
    bool depthEnable = true;
    DepthWriteMask depthWriteMask = DepthWriteMask::All;
    ComparisonFunc depthFunc = ComparisonFunc::Less;
    bool stencilEnable = false;
    std::uint8_t stencilReadMask = 0xFF;
    std::uint8_t stencilWriteMask = 0xFF;
    bool depthBoundsTestEnable = false;
    StencilFace frontFace;
    StencilFace backFace;

    const StencilFace& forFace(Face face) const {
        return face == Face::Front ? frontFace : backFace;
    }
    bool operator==(const DepthStencilState&) const = default;
};

struct RasterizerState {
    CullMode cullMode = CullMode::Back;
    bool frontCounterClockwise = false;
    float depthBias = 0;
    float depthBiasClamp = 0;
    float slopeScaledDepthBias = 0;
    bool depthClipEnable = true;

    bool hasBias() const { return depthBias != 0 || slopeScaledDepthBias != 0; }
    bool operator==(const RasterizerState&) const = default;
};

struct Viewport {
    float minDepth = 0;
    float maxDepth = 1;

    bool operator==(const Viewport&) const = default;
};

/// Pixels from left and top up to, but not including, right and bottom.
struct PixelRect {
    int left = 0, top = 0, right = 0, bottom = 0;

    bool empty() const { return right <= left || bottom <= top; }
    bool contains(int x, int y) const { return x >= left && x < right && y >= top && y < bottom; }
    std::int64_t area() const { return empty() ? 0 : std::int64_t{right - left} * (bottom - top); }
    PixelRect intersected(const PixelRect& other) const;
    bool operator==(const PixelRect&) const = default;
};

/// All of the stencil state that acts on one face.
struct FaceStencil {
    StencilFace ops;
    std::uint32_t reference = 0;
    std::uint8_t readMask = 0xFF;
    std::uint8_t writeMask = 0xFF;
};

/// A pipeline state object, with the values that Direct3D 12 sets on the command list.
struct PipelineState {
    BlendState blend;
    DepthStencilState depthStencil;
    RasterizerState rasterizer;
    std::uint32_t sampleMask = ~0U;
    std::uint32_t stencilRef = 0;
    Color blendFactor{1, 1, 1, 1};
    std::array<float, 2> depthBounds{0, 1};
    Viewport viewport;
    std::optional<PixelRect> scissorRect;

    FaceStencil stencilFor(Face face) const {
        return {depthStencil.forFace(face), stencilRef, depthStencil.stencilReadMask,
                depthStencil.stencilWriteMask};
    }
    bool operator==(const PipelineState&) const = default;
};

/// The six factors that end in _COLOR, which are illegal in the alpha equation.
bool isColorFactor(Blend factor);
bool isSecondSourceFactor(Blend factor);
bool isConstantFactor(Blend factor);

} // namespace fragstack
