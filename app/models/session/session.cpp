#include "app/models/session/session.h"

#include "app/models/shell/preferences.h"

namespace fragstack {

Session::Session(Preferences& preferences, QObject* parent)
    : QObject(parent), m_preferences(preferences) {
    analyse({});
    const auto again = [this] { analyse(m_analysis->focus); };
    connect(&m_document, &Document::changed, this, again);
    connect(&preferences, &Preferences::wordingChanged, this, again);
    connect(&m_document.history(), &QUndoStack::indexChanged, this, &Session::historyChanged);
}

void Session::load(Scene scene) {
    // Views hear of the new scene only once it is whole.
    {
        const QSignalBlocker quiet(this);
        m_showsFinishedFrame = scene.hasMeshes();
        const Focus focus{.slot = scene.framebuffer.firstBoundSlot()};
        m_document.load(std::move(scene));
        if (focus != m_analysis->focus)
            analyse(focus);
        m_step = m_hidesResults ? 0 : lastStep();
    }
    // The draw that last touched the pixel is the likeliest to be asked about.
    const auto& fragments = m_analysis->trace.fragments;
    const auto touching =
        std::find_if(fragments.rbegin(), fragments.rend(),
                     [](const FragmentTrace& each) { return each.rasterCoverage != 0; });
    m_selected = touching == fragments.rend() ? this->scene().drawCount() - 1 : touching->draw;
    setProperty("advice", QString());
    Q_EMIT loaded();
    Q_EMIT historyChanged();
    Q_EMIT changed();
}

void Session::analyse(Focus focus) {
    const std::shared_ptr<const Analysis> before = m_analysis;
    auto next = std::make_shared<Analysis>();
    next->scene = m_document.scene();
    next->geometry =
        std::exchange(m_keepsGeometry, false) || (before && before->scene == next->scene)
            ? before->geometry
            : std::make_shared<Geometry>(buildGeometry(*next->scene));
    const Framebuffer& framebuffer = next->scene->framebuffer;
    next->trace = tracePixel(*next->geometry, next->scene->probePixel());
    next->focus = {std::clamp(focus.sample, 0, framebuffer.samples - 1),
                   std::clamp(focus.slot, 0, std::max(framebuffer.slotCount() - 1, 0))};
    next->wording = m_preferences.wording();
    next->steps = listSteps(*next->geometry, next->trace, next->focus);
    // The last step is what a scene opens on, and a draw that misses the pixel says nothing about
    // it.
    if (const int count = next->trace.fragmentCount();
        count > 1 && framebuffer.samples == 1 &&
        next->sampleOf(count - 1).outcome == Outcome::Missed)
        next->steps.push_back({count, StepKind::Resolve, count});
    m_analysis = next;

    // An edit leaves the student at the same stage of the same draw, as far as that still exists.
    const int draw = before ? before->drawAt(m_step) : -1;
    if (!before || (m_step > 0 && m_step == before->lastStep()) || draw >= scene().drawCount())
        m_step = lastStep();
    else if (draw >= 0)
        m_step = stepNear(draw, before->steps[m_step].fragment - before->firstFragmentOf(draw),
                          before->steps[m_step].kind);
    m_revealed = false;
    m_selected = std::min(std::max(m_selected, 0), scene().drawCount() - 1);
    Q_EMIT changed();
}

int Session::stepNear(int draw, int ordinal, StepKind kind) const {
    const int fragment =
        std::min(m_analysis->firstFragmentOf(draw) + ordinal, m_analysis->lastFragmentOf(draw));
    int found = m_analysis->lastStepOf(fragment);
    while (found > m_analysis->firstStepOf(fragment) && m_analysis->steps[found].kind > kind)
        --found;
    return found;
}

void Session::goToStep(int step) {
    m_step = std::clamp(step, 0, lastStep());
    m_revealed = false;
    if (const int draw = m_analysis->drawAt(m_step); draw >= 0)
        m_selected = draw;
    Q_EMIT changed();
}

void Session::goTo(int draw, StepKind kind, int ordinal) {
    if (kind == StepKind::Resolve || draw >= scene().drawCount())
        goToStep(lastStep());
    else
        goToStep(kind == StepKind::Start || draw < 0 ? 0 : stepNear(draw, ordinal, kind));
}

QList<int> Session::stops() const {
    const bool folds = !m_analysis->allMiss();
    QList<int> found;
    for (int step = 0; step <= lastStep(); ++step) {
        if (!folds || step == m_step || !m_analysis->misses(m_analysis->steps[step].fragment))
            found << step;
    }
    return found;
}

void Session::goToDraw(int draw) {
    if (draw < 0 || draw >= scene().drawCount())
        return;
    // While results are hidden, a jump to its end would give away how far the fragment gets.
    goToStep(m_hidesResults ? m_analysis->firstStepOf(m_analysis->firstFragmentOf(draw))
                            : m_analysis->lastStepOf(m_analysis->lastFragmentOf(draw)));
}

void Session::select(int draw) {
    const int selected = std::min(std::max(draw, 0), scene().drawCount() - 1);
    if (std::exchange(m_selected, selected) != selected)
        Q_EMIT changed();
}

void Session::follow(Pixel pixel) {
    if (pixel == scene().probePixel())
        return;
    m_keepsGeometry = true;
    m_document.look([&](Scene& edited) { edited.probe = pixel; });
    m_keepsGeometry = false;
}

void Session::retitle(const QString& title) {
    edit([&](Scene& edited) { edited.title = title.trimmed().toStdString(); });
}

void Session::followSample(int sample) {
    analyse({sample, slot()});
}

void Session::followSlot(int slot) {
    analyse({sample(), slot});
}

void Session::setHidesResults(bool hide) {
    m_hidesResults = hide;
    m_revealed = false;
    Q_EMIT changed();
}

void Session::setShowsFinishedFrame(bool finished) {
    m_showsFinishedFrame = finished;
    Q_EMIT changed();
}

void Session::setViews(const QList<View::Kind>& views) {
    if (std::exchange(m_views, views) != views)
        Q_EMIT viewsChanged();
}

void Session::setTools(Tools tools) {
    m_tools = tools;
    Q_EMIT toolsChanged();
}

void Session::forward() {
    const QList<int> all = stops();
    if (masked())
        reveal();
    else if (m_step < all.last())
        goToStep(all[all.indexOf(m_step) + 1]);
}

void Session::back() {
    const QList<int> all = stops();
    goToStep(all.value(all.indexOf(m_step) - 1, 0));
}

void Session::reveal() {
    m_revealed = true;
    Q_EMIT changed();
}

} // namespace fragstack
