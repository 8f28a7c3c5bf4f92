#pragma once

#include "core/scene/scene.h"

#include <tuple>

namespace fragstack {

/// A copy of the parts of a scene that settings read and change: the selected draw, its state, the
/// followed target and the scene's own values.
struct Selection {
    Selection(const Scene& scene, int drawIndex, int followedSlot);

    /// Puts the parts back, and keeps the rest of the scene in step with them.
    void writeTo(Scene& scene) const;

    /// The part of this type. A target or a view that is not bound gives a spare.
    template <class Part>
    Part& part() {
        if constexpr (std::is_same_v<Part, RenderTargetBlend>)
            return state.blend.renderTarget[state.blend.governingSlot(slot)];
        else if constexpr (std::is_same_v<Part, Target>)
            return framebuffer.target(slot) ? *framebuffer.targets[slot] : spareTarget;
        else if constexpr (std::is_same_v<Part, DepthStencilView>)
            return framebuffer.depthStencil ? *framebuffer.depthStencil : spareView;
        else
            return std::get<Part&>(std::tie(state, state.blend, state.depthStencil,
                                            state.rasterizer, state.viewport, draw, draw.shader,
                                            framebuffer, camera));
    }
    /// The shader's output for a slot, which is added to the list if need be.
    std::optional<Color>& output(int outputSlot);
    /// Whether the followed target takes whole numbers, and not colours from 0 to 1.
    bool takesIntegers() const;

    int index;
    int slot;
    Draw draw;
    PipelineState state;
    Framebuffer framebuffer;
    Camera camera;
    std::optional<float> time;
    bool hasMeshes;
    Target spareTarget;
    DepthStencilView spareView;
};

} // namespace fragstack
