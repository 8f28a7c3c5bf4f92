#include "app/models/pixel/stored_model.h"

#include "app/models/session/shown_step.h"

namespace fragstack {

void StoredModel::refresh() {
    const Analysis& now = analysis();
    const Framebuffer& framebuffer = scene().framebuffer;
    const int done = session()->showsFinishedFrame() ? now.trace.fragmentCount()
                                                     : shownStep(*session()).fragmentsDone;
    const StoredSample& stored = now.trace.after(done, now.focus.sample);
    const Explainer explainer = now.explainer();
    const Target* target = framebuffer.target(now.focus.slot);
    m_swatch = target ? storedColor(target->format, stored.color[now.focus.slot]) : Qt::transparent;
    m_colorText = target ? explainer.colorText(stored) : QString();
    m_depthText = framebuffer.depthChannel().present() ? explainer.depthText(stored) : QString();
    const bool usesStencil = std::ranges::any_of(scene().draws, [&](const Draw& draw) {
        return scene().stateOf(draw).depthStencil.stencilEnable;
    });
    m_stencilText =
        framebuffer.hasStencil() && (usesStencil || session()->views().contains(View::Stencil))
            ? explainer.stencilText(stored)
            : QString();
}

} // namespace fragstack
