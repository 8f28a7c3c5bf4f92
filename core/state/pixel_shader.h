#pragma once

#include "core/state/formats.h"

#include <optional>
#include <vector>

namespace fragstack {

/// What a draw's pixel shader hands to the output merger.
struct PixelShader {
    /// One a target slot; an absent one leaves its target alone. Output 1 is the second source.
    std::vector<std::optional<Color>> outputs{Color{1, 1, 1, 1}};
    /// SV_Depth.
    std::optional<float> depth;
    /// SV_Coverage.
    std::optional<std::uint32_t> coverage;
    /// The alpha test: discard where output 0's alpha is below this.
    std::optional<float> discardBelow;

    /// Null for an output that the shader does not write.
    const Color* output(int slot) const {
        if (slot < 0 || slot >= static_cast<int>(outputs.size()))
            return nullptr;
        const std::optional<Color>& written = outputs[slot];
        return written ? &*written : nullptr;
    }
    bool operator==(const PixelShader&) const = default;
};

} // namespace fragstack
