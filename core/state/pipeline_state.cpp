#include "core/state/pipeline_state.h"

#include <algorithm>

namespace fragstack {

bool RenderTargetBlend::uses(bool (*isKind)(Blend)) const {
    return blendEnable &&
           std::ranges::any_of(std::array{srcBlend, destBlend, srcBlendAlpha, destBlendAlpha},
                               isKind);
}

PixelRect PixelRect::intersected(const PixelRect& other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
}

bool isColorFactor(Blend factor) {
    using enum Blend;
    return factor == SrcColor || factor == InvSrcColor || factor == DestColor ||
           factor == InvDestColor || factor == Src1Color || factor == InvSrc1Color;
}

bool isSecondSourceFactor(Blend factor) {
    using enum Blend;
    return factor == Src1Color || factor == InvSrc1Color || factor == Src1Alpha ||
           factor == InvSrc1Alpha;
}

bool isConstantFactor(Blend factor) {
    using enum Blend;
    return factor == BlendFactor || factor == InvBlendFactor || factor == AlphaFactor ||
           factor == InvAlphaFactor;
}

} // namespace fragstack
