#pragma once

#include "core/state/framebuffer.h"
#include "core/state/pixel_shader.h"

namespace fragstack {

enum class Combine : std::uint8_t { Replace, Blend, Logic };

struct TargetSetup {
    int slot;
    ColorFormat format;
    RenderTargetBlend blend;
    Combine combine;
};

/// A draw's state, settled against what is bound: which stages really run, and on which targets.
struct MergerSetup {
    MergerSetup(const PipelineState& pipeline, const Framebuffer& framebuffer,
                const PixelShader& shader);

    PipelineState state;
    int samples;
    std::optional<std::uint32_t> shaderCoverage;
    std::optional<float> discardBelow;
    bool alphaToCoverage;

    Channel depthChannel;
    /// The viewport's depth range, lowest first.
    float lowestDepth;
    float highestDepth;
    bool boundsTest;
    bool depthTest;
    bool depthWrite;

    bool stencilTest;
    /// These two are stencilFor(Face::Front)'s.
    std::uint8_t stencilRef;
    std::uint8_t stencilWriteMask;

    /// The slots that are both bound and written by the shader.
    std::vector<TargetSetup> targets;

    bool stencilReadOnly;

    /// Null when the draw leaves that slot alone.
    const TargetSetup* target(int slot) const;
    /// Only the reference's low byte counts, and a read-only view clears the write mask.
    FaceStencil stencilFor(Face face) const {
        FaceStencil stencil = state.stencilFor(face);
        stencil.reference &= 0xFF;
        stencil.writeMask = stencilReadOnly ? 0 : stencil.writeMask;
        return stencil;
    }
};

} // namespace fragstack
