#include "core/merger/setup.h"

#include <algorithm>

namespace fragstack {
namespace {

Combine combineOf(const RenderTargetBlend& blend) {
    if (blend.logicOpEnable)
        return Combine::Logic;
    return blend.blendEnable ? Combine::Blend : Combine::Replace;
}

} // namespace

MergerSetup::MergerSetup(const PipelineState& pipeline, const Framebuffer& framebuffer,
                         const PixelShader& shader)
    : state(pipeline), samples(framebuffer.samples), shaderCoverage(shader.coverage),
      discardBelow(shader.discardBelow),
      // Declaring SV_Coverage turns alpha-to-coverage off.
      alphaToCoverage(pipeline.blend.alphaToCoverageEnable && !shader.coverage),
      depthChannel(framebuffer.depthChannel()),
      lowestDepth(std::min(pipeline.viewport.minDepth, pipeline.viewport.maxDepth)),
      highestDepth(std::max(pipeline.viewport.minDepth, pipeline.viewport.maxDepth)) {
    const DepthStencilState& tests = state.depthStencil;
    const std::optional<DepthStencilView>& view = framebuffer.depthStencil;
    boundsTest = view && tests.depthBoundsTestEnable;
    depthTest = view && tests.depthEnable;
    // Turning the test off stops writes too.
    depthWrite = depthTest && tests.depthWriteMask == DepthWriteMask::All && !view->readOnlyDepth;
    stencilTest = framebuffer.hasStencil() && tests.stencilEnable;
    stencilReadOnly = view && view->readOnlyStencil;
    stencilRef = static_cast<std::uint8_t>(stencilFor(Face::Front).reference);
    stencilWriteMask = stencilFor(Face::Front).writeMask;

    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        const RenderTargetBlend& blend = state.blend.forSlot(slot);
        if (const Target* bound = framebuffer.target(slot); bound && shader.output(slot))
            targets.push_back({slot, bound->format, blend, combineOf(blend)});
    }
}

const TargetSetup* MergerSetup::target(int slot) const {
    const auto found = std::ranges::find(targets, slot, &TargetSetup::slot);
    return found == targets.end() ? nullptr : &*found;
}

} // namespace fragstack
