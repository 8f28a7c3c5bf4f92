#pragma once

#include "core/state/pipeline_state.h"

#include <span>
#include <vector>

namespace fragstack {

struct Target {
    ColorFormat format = ColorFormat::Rgba8Unorm;
    Color clear{0, 0, 0, 1};

    bool operator==(const Target&) const = default;
};

/// Stencil values laid over the cleared buffer before the first draw.
struct StencilPatch {
    /// x, y, width and height in pixels.
    std::array<int, 4> rect{};
    std::uint8_t value = 0;

    PixelRect pixels() const { return {rect[0], rect[1], rect[0] + rect[2], rect[1] + rect[3]}; }
    bool operator==(const StencilPatch&) const = default;
};

struct DepthStencilView {
    DepthFormat format = DepthFormat::D24UnormS8;
    float clearDepth = 1;
    std::uint8_t clearStencil = 0;
    bool readOnlyDepth = false;
    bool readOnlyStencil = false;
    std::vector<StencilPatch> stencilPatches;

    bool operator==(const DepthStencilView&) const = default;
};

/// What is bound to the output merger, and what it holds at the start.
struct Framebuffer {
    int width = 1;
    int height = 1;
    int samples = 1;
    std::vector<std::optional<Target>> targets{Target{}};
    std::optional<DepthStencilView> depthStencil = DepthStencilView{};

    int slotCount() const { return static_cast<int>(targets.size()); }
    /// Null for a slot that is unbound or beyond the list.
    const Target* target(int slot) const {
        if (slot < 0 || slot >= slotCount())
            return nullptr;
        const std::optional<Target>& bound = targets[slot];
        return bound ? &*bound : nullptr;
    }
    /// 0 if none is bound.
    int firstBoundSlot() const {
        for (int slot = 0; slot < slotCount(); ++slot) {
            if (target(slot))
                return slot;
        }
        return 0;
    }
    /// Has no bits when there is no depth buffer.
    Channel depthChannel() const {
        return depthStencil ? layoutOf(depthStencil->format).depth : Channel{};
    }
    bool hasStencil() const { return depthStencil && layoutOf(depthStencil->format).hasStencil; }
    /// None when there are no stencil bits to hold them.
    std::span<const StencilPatch> stencilPatches() const {
        return depthStencil && hasStencil() ? depthStencil->stencilPatches
                                            : std::span<const StencilPatch>{};
    }
    PixelRect bounds() const { return {0, 0, width, height}; }
    std::uint32_t allSamples() const { return (1U << samples) - 1; }
    bool operator==(const Framebuffer&) const = default;
};

} // namespace fragstack
