#pragma once

#include "core/state/pipeline_state.h"

#include <string_view>

namespace fragstack::quiz {

/// The parts of a state that a question lists, or asks the student to choose. Each is a whole
/// number: an enum's value, a mask, or 0 and 1 for a switch.
enum class Setting : std::uint8_t {
    /// A ComparisonFunc, or kTestOff.
    DepthTest,
    DepthWrite,
    /// A ComparisonFunc, or kTestOff.
    StencilTest,
    StencilRef,
    StencilReadMask,
    StencilWriteMask,
    StencilFailOp,
    StencilDepthFailOp,
    StencilPassOp,
    BlendEnable,
    SourceFactor,
    DestFactor,
    ColorOp,
    AlphaSourceFactor,
    AlphaDestFactor,
    AlphaOp,
    ColorMask,
    SampleMask,
};

inline constexpr int kTestOff = -1;

/// Its id in core/scene/setting_table.h.
std::string_view idOf(Setting setting);

/// Of the front face, and of the slot's own description whether or not it governs.
int valueOf(const PipelineState& state, Setting setting, int slot = 0);
/// Sets both faces, and slot 0.
void setValue(PipelineState& state, Setting setting, int value);

} // namespace fragstack::quiz
