#include "app/models/pixel/history_model.h"

#include "app/models/session/shown_step.h"
#include "core/render/pixel_contents.h"

namespace fragstack {
namespace {

/// Row 0 is the cleared pixel, and row n is the pixel after n fragments.
HistoryRow makeRow(const Analysis& analysis, int row, int known, int current, int done,
                   bool hidden) {
    const Explainer explainer = analysis.explainer();
    const auto [sample, slot] = analysis.focus;
    const int fragment = row - 1;
    //: The history's first row: the buffers as they were cleared.
    HistoryRow out{HistoryModel::tr("clear")};
    if (fragment >= 0) {
        out.name = drawName(*analysis.scene, analysis.trace.fragments[fragment].draw);
        out.verdict = analysis.verdictOf(fragment, known, current);
        out.step = hidden ? analysis.firstStepOf(fragment) : analysis.lastStepOf(fragment);
        if (out.verdict == Look::Waiting)
            out.happened = Explainer::tr("waiting");
        else
            out.happened = out.verdict == Look::Current
                               ? Explainer::stepTitle(analysis.steps[current].kind)
                               : explainer.outcome(fragment);
    }
    if (row > done) {
        out.colorText = out.depthText = out.stencilText = "?";
        return out;
    }
    const StoredSample& after = analysis.trace.after(row, sample);
    const StoredSample& before = analysis.trace.after(std::max(fragment, 0), sample);
    out.colorText = explainer.colorText(after);
    out.depthText = explainer.depthText(after);
    out.stencilText = explainer.stencilText(after);
    out.colorChanges = after.color[slot] != before.color[slot];
    out.depthChanges = after.depth != before.depth;
    out.stencilChanges = after.stencil != before.stencil;
    if (const Target* target = analysis.scene->framebuffer.target(slot))
        out.swatch = storedColor(target->format, after.color[slot]);
    return out;
}

} // namespace

void HistoryModel::refresh() {
    const PixelTrace& trace = analysis().trace;
    const Framebuffer& framebuffer = scene().framebuffer;
    m_rows.assignLazily(trace.fragmentCount() + 1,
                        [kept = session()->analysis(), known = session()->knownStep(),
                         current = session()->step(), done = shownStep(*session()).fragmentsDone,
                         hidden = session()->hidesResults()](int row) {
                            return makeRow(*kept, row, known, current, done, hidden);
                        });
    m_currentRow =
        std::min(analysis().steps[session()->step()].fragment + 1, trace.fragmentCount());
    m_title = framebuffer.samples > 1
                  ? tr("Pixel (%1, %2), sample %3")
                        .arg(trace.pixel.x)
                        .arg(trace.pixel.y)
                        .arg(session()->sample())
                  : tr("History of pixel (%1, %2)").arg(trace.pixel.x).arg(trace.pixel.y);
    m_hasStencil = framebuffer.hasStencil();
    const auto hasLongName = [](const Draw& draw) {
        return draw.name.size() > 5 || draw.name.empty();
    };
    m_wordy = scene().hasMeshes() || std::ranges::any_of(scene().draws, hasLongName) ||
              analysis().explainer().colorText(trace.end(session()->sample())).size() > 21;

    const Target* target = framebuffer.target(session()->slot());
    m_finalText.clear();
    if (target && (!session()->hidesResults() || session()->knownStep() == session()->lastStep())) {
        const ColorCodes codes =
            *PixelContents(framebuffer, trace, kEndOfFrame).color(session()->slot());
        m_finalText = analysis().wording.stored(target->format, codes);
        m_finalColor = storedColor(target->format, codes);
    }
}

} // namespace fragstack
