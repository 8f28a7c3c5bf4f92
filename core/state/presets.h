#pragma once

#include "core/state/pipeline_state.h"

#include <string_view>

// The states that a course keeps coming back to. A preset sets one part and leaves the rest.
namespace fragstack {

enum class BlendPreset : std::uint8_t {
    Off,
    Alpha,
    Premultiplied,
    Additive,
    Multiply,
    Screen,
    Subtract,
    Darken,
    Lighten,
    KeepDestination,
};
enum class DepthPreset : std::uint8_t { TestAndWrite, TestOnly, WriteAlways, Reversed, Off };
enum class StencilPreset : std::uint8_t { Off, Mark, InsideMark, OutsideMark, Count, OncePerPixel };

/// Such as "testOnly".
std::string_view idOf(BlendPreset preset);
std::string_view idOf(DepthPreset preset);
std::string_view idOf(StencilPreset preset);

void apply(BlendPreset preset, RenderTargetBlend& target);
void apply(DepthPreset preset, PipelineState& state);
void apply(StencilPreset preset, PipelineState& state);

// The preset that a state amounts to, if any.
std::optional<BlendPreset> blendPresetOf(const RenderTargetBlend& target);
std::optional<DepthPreset> depthPresetOf(const PipelineState& state);
std::optional<StencilPreset> stencilPresetOf(const PipelineState& state);

} // namespace fragstack
