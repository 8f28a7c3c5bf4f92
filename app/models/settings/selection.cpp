#include "app/models/settings/selection.h"

#include "core/scene/edits.h"

namespace fragstack {
namespace {

void giveOutput(Draw& draw, int slot, const Color& color) {
    if (draw.shader.output(slot))
        return;
    draw.shader.outputs.resize(std::max<std::size_t>(draw.shader.outputs.size(), slot + 1));
    draw.shader.outputs[slot] = color;
}

} // namespace

Selection::Selection(const Scene& scene, int drawIndex, int followedSlot)
    : index(drawIndex), slot(followedSlot), draw(drawIndex >= 0 ? scene.draws[drawIndex] : Draw{}),
      state(scene.stateOf(draw)), framebuffer(scene.framebuffer), camera(scene.camera),
      time(scene.time), hasMeshes(scene.hasMeshes()) {}

std::optional<Color>& Selection::output(int outputSlot) {
    draw.shader.outputs.resize(std::max<std::size_t>(draw.shader.outputs.size(), outputSlot + 1));
    return draw.shader.outputs[outputSlot];
}

bool Selection::takesIntegers() const {
    const Target* target = framebuffer.target(slot);
    return target && layoutOf(target->format).isInteger();
}

void Selection::writeTo(Scene& scene) const {
    if (index >= 0) {
        const auto isDual = [](const PipelineState& each) {
            return each.blend.renderTarget[0].uses(isSecondSourceFactor);
        };
        const bool turnsDual = isDual(state) && !isDual(scene.stateOf(scene.draws[index]));
        scene.draws[index] = draw;
        PipelineState& stored = scene.stateOf(scene.draws[index]);
        stored = state;
        // A second source that is there to edit teaches more than an error about its absence.
        for (Draw& each : scene.draws) {
            if (turnsDual && &scene.stateOf(each) == &stored)
                giveOutput(each, 1, {0.25F, 0.5F, 0.75F, 0.5F});
        }
    }
    for (int added = scene.framebuffer.slotCount(); added < framebuffer.slotCount(); ++added) {
        for (Draw& each : scene.draws)
            giveOutput(each, added, each.mainColor());
    }
    const PixelRect size = scene.framebuffer.bounds();
    scene.framebuffer = framebuffer;
    scene.framebuffer.width = size.right;
    scene.framebuffer.height = size.bottom;
    if (framebuffer.bounds() != size)
        resizeScene(scene, framebuffer.width, framebuffer.height);
    scene.camera = camera;
    scene.time = time;
}

} // namespace fragstack
