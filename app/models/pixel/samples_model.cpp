#include "app/models/pixel/samples_model.h"

#include "app/models/session/shown_step.h"

namespace fragstack {

void SamplesModel::refresh() {
    const Analysis& now = analysis();
    const Step known = shownStep(*session());
    const int current = now.steps[session()->step()].fragment;
    const bool coverageKnown = known.fragment == current && now.drawAt(session()->step()) >= 0;
    const Target* target = scene().framebuffer.target(now.focus.slot);
    QList<SampleDot> dots;
    for (const SampleOffset offset : samplePattern(scene().framebuffer.samples)) {
        const auto sample = static_cast<int>(dots.size());
        const ColorCodes& codes =
            now.trace.after(known.fragmentsDone, sample).color[now.focus.slot];
        dots << SampleDot{(8 + offset.x) / 16.0, (8 + offset.y) / 16.0,
                          target ? storedColor(target->format, codes) : QColor(Qt::gray),
                          coverageKnown && now.trace.fragments[current].samples[sample].outcome >
                                               Outcome::Masked};
    }
    m_dots.assign(dots);
}

} // namespace fragstack
