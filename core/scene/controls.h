#pragma once

#include <string_view>

// The names under which a lesson or a question asks for parts of the workbench.
namespace fragstack {

/// Views of the whole frame.
inline constexpr std::string_view kBufferViews[] = {"color",   "alpha",    "depth",
                                                    "stencil", "overdraw", "rejected"};

/// Panels about the followed pixel.
inline constexpr std::string_view kPanels[] = {"fragments", "strip", "card",
                                               "history",   "side",  "stepper"};

/// Ways to change the scene by dragging.
inline constexpr std::string_view kTools[] = {"order", "move", "paint", "orbit"};

/// The first release's settings, for code that was written against it. Never add to this list:
/// setting_table.h has them all.
inline constexpr std::string_view kSettings[] = {
    // The state
    "depthPreset",
    "DepthEnable",
    "DepthFunc",
    "DepthWriteMask",
    "stencilPreset",
    "StencilEnable",
    "StencilRef",
    "StencilReadMask",
    "StencilWriteMask",
    "FrontFace.StencilFunc",
    "FrontFace.StencilFailOp",
    "FrontFace.StencilDepthFailOp",
    "FrontFace.StencilPassOp",
    "BackFace.StencilFunc",
    "BackFace.StencilFailOp",
    "BackFace.StencilDepthFailOp",
    "BackFace.StencilPassOp",
    "blendPreset",
    "BlendEnable",
    "SrcBlend",
    "BlendOp",
    "DestBlend",
    "SrcBlendAlpha",
    "BlendOpAlpha",
    "DestBlendAlpha",
    "BlendFactor",
    "RenderTargetWriteMask",
    "IndependentBlendEnable",
    "LogicOpEnable",
    "LogicOp",
    "AlphaToCoverageEnable",
    "SampleMask",
    "CullMode",
    "FrontCounterClockwise",
    "DepthClipEnable",
    "DepthBias",
    "SlopeScaledDepthBias",
    "DepthBiasClamp",
    "MinDepth",
    "MaxDepth",
    "DepthBoundsTestEnable",
    "DepthBounds",
    "ScissorRect",
    // The draw
    "color",
    "alpha",
    "secondColor",
    "depth",
    "face",
    "rect",
    "shaderDepth",
    "coverage",
    "discardBelow",
    // The scene
    "size",
    "samples",
    "format",
    "clear",
    "depthFormat",
    "clearDepth",
    "clearStencil",
    "readOnlyDepth",
    "readOnlyStencil",
    "time",
    "near",
};

} // namespace fragstack
