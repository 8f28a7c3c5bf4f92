#pragma once

#include "core/state/diagnostic.h"
#include "core/state/framebuffer.h"
#include "core/state/pixel_shader.h"

// What Direct3D rejects, and what it accepts though it is almost surely a mistake.
// Each path starts inside the state, as in {"BlendState", "RenderTarget", "[0]", "SrcBlend"}.
namespace fragstack {

/// The rules that a state breaks whatever it is used with.
Diagnostics checkState(const PipelineState& state);

/// The further rules that it breaks when drawn with this shader into this framebuffer.
Diagnostics checkStateInUse(const PipelineState& state, const Framebuffer& framebuffer,
                            const PixelShader& shader);

} // namespace fragstack
