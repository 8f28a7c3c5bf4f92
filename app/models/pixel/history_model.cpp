#include "app/models/pixel/history_model.h"

#include "app/models/session/shown_step.h"
#include "app/text/numbers.h"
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

/// A fragment that is still to come, with what it brings.
HistoryRow awaitedRow(const Analysis& analysis, int fragment) {
    const FragmentTrace& trace = analysis.trace.fragments[fragment];
    const SampleTrace& sample = analysis.sampleOf(fragment);
    HistoryRow out{drawName(*analysis.scene, trace.draw), Explainer::tr("waiting"), Look::Waiting};
    out.colorText = analysis.wording.color(trace.color);
    out.swatch = ownColor(trace.color);
    if (sample.outcome >= Outcome::Masked)
        out.depthText = formatNumber(sample.depth.clamped);
    out.step = analysis.firstStepOf(fragment);
    return out;
}

/// What a row shows: a fragment, or −1 for the cleared pixel, or else a remark.
struct HistoryEntry {
    int fragment = -1;
    bool awaited = false;
    QString remark;
};

std::vector<HistoryEntry> listEntries(const Session& session) {
    const Analysis& analysis = *session.analysis();
    const int current = analysis.steps[session.step()].fragment;
    const bool folds = !analysis.allMiss();
    std::vector<HistoryEntry> entries(1);
    std::vector<HistoryEntry> awaited;
    int missed = 0;
    for (int fragment = 0; fragment < analysis.trace.fragmentCount(); ++fragment) {
        if (folds && fragment != current && analysis.misses(fragment))
            ++missed;
        else if (session.hidesResults() && fragment > current)
            awaited.push_back({fragment, true});
        else
            entries.push_back({fragment});
    }
    // Their order may be what the class is asked for.
    std::ranges::stable_sort(awaited, {}, [&](const HistoryEntry& entry) -> const std::string& {
        return analysis.scene->draws[analysis.trace.fragments[entry.fragment].draw].name;
    });
    if (!awaited.empty())
        entries.push_back(
            {.remark = HistoryModel::tr("Still to come, with their own values, by name")});
    entries.insert(entries.end(), awaited.begin(), awaited.end());
    if (missed > 0)
        entries.push_back(
            {.remark = HistoryModel::tr("Draws that miss this pixel: %1").arg(missed)});
    return entries;
}

} // namespace

void HistoryModel::refresh() {
    const PixelTrace& trace = analysis().trace;
    const Framebuffer& framebuffer = scene().framebuffer;
    const std::vector<HistoryEntry> entries = listEntries(*session());
    m_rows.assignLazily(static_cast<int>(entries.size()),
                        [entries, kept = session()->analysis(), known = session()->knownStep(),
                         current = session()->step(), done = shownStep(*session()).fragmentsDone,
                         hidden = session()->hidesResults()](int row) {
                            const HistoryEntry& entry = entries[row];
                            if (!entry.remark.isEmpty())
                                return HistoryRow{.step = current, .remark = entry.remark};
                            return entry.awaited ? awaitedRow(*kept, entry.fragment)
                                                 : makeRow(*kept, entry.fragment + 1, known,
                                                           current, done, hidden);
                        });
    const int current = analysis().steps[session()->step()].fragment;
    m_currentRow = static_cast<int>(std::ranges::count_if(entries,
                                                          [&](const HistoryEntry& entry) {
                                                              return entry.remark.isEmpty() &&
                                                                     entry.fragment <= current;
                                                          })) -
                   1;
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
