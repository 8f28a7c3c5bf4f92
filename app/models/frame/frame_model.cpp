#include "app/models/frame/frame_model.h"

#include "app/models/session/shown_step.h"
#include "app/text/agreement.h"

namespace fragstack {
namespace {

/// A larger frame is read back whole only for a view that needs it, or once the edits pause.
constexpr std::int64_t kCheapSamples = 1 << 14;
constexpr int kPauseMilliseconds = 120;

} // namespace

FrameModel::FrameModel(QObject* parent) : SessionView(parent) {
    m_pause.setSingleShot(true);
    m_pause.setInterval(kPauseMilliseconds);
    connect(&m_pause, &QTimer::timeout, this,
            [this] { submit(m_job.geometry->framebuffer.bounds()); });
}

void FrameModel::setChoice(ViewChoice* choice) {
    m_choice = choice;
    if (choice)
        connect(choice, &ViewChoice::changed, this, &FrameModel::takeViews);
    Q_EMIT viewsChanged();
    takeViews();
}

void FrameModel::takeViews() {
    if (!m_choice || m_choice->views() == m_views)
        return;
    m_views = m_choice->views();
    m_asked.reset();
    update();
}

void FrameModel::setOther(FrameModel* other) {
    m_other = other;
    if (other)
        connect(other, &FrameModel::frameArrived, this, &FrameModel::makeLayers);
    Q_EMIT viewsChanged();
}

void FrameModel::setFinished(bool finished) {
    m_finished = finished;
    Q_EMIT viewsChanged();
    update();
}

double FrameModel::aspect() const {
    return session() ? static_cast<double>(scene().framebuffer.width) / scene().framebuffer.height
                     : 1;
}

void FrameModel::refresh() {
    const Analysis& now = analysis();
    const Moment until = m_finished || session()->showsFinishedFrame()
                             ? Moment::after(scene().drawCount() - 1)
                             : momentAt(now.trace, shownStep(*session()));
    if (m_asked == session()->analysis() && m_job.until == until)
        return;
    m_asked = session()->analysis();
    m_job = {.geometry = now.geometry, .until = until};
    if (m_views.contains(View::Color))
        m_job.displaySlot = now.focus.slot;
    m_checking.cancel();
    m_frameCheck.reset();

    const Framebuffer& framebuffer = now.geometry->framebuffer;
    const bool whole = m_views != QList{View::Color} ||
                       framebuffer.bounds().area() * framebuffer.samples <= kCheapSamples;
    const auto [x, y] = now.trace.pixel;
    submit(whole ? framebuffer.bounds() : PixelRect{x, y, x + 1, y + 1});
}

void FrameModel::submit(PixelRect readRegion) {
    m_pause.stop();
    m_job.readRegion = readRegion;
    ++m_jobNumber;
    Q_EMIT jobChanged();
}

void FrameModel::takeResult(int jobNumber, const GpuResult& result) {
    if (jobNumber != m_jobNumber || !m_asked)
        return;
    m_answeredJob = jobNumber;
    m_answered = m_asked;
    m_gpu = result;
    m_sources.slot = m_answered->focus.slot;
    m_sources.sample = m_answered->focus.sample;
    m_sources.stretchDepth = m_answered->scene->hasMeshes();
    m_pixelCheck.reset();
    if (result.ran())
        m_pixelCheck = comparePixel(*m_job.geometry, m_answered->trace, *result.frame, m_job.until);
    Q_EMIT reported();

    if (result.ran() && result.frame->region != m_job.geometry->framebuffer.bounds()) {
        m_sources.frame.reset();
        Q_EMIT layersChanged();
        m_pause.start();
        return;
    }
    if (result.ran()) {
        m_sources.frame = result.frame;
        makeLayers();
        Q_EMIT frameArrived();
    }
    checkWholeFrame();
}

void FrameModel::checkWholeFrame() {
    m_checking.request([this, job = m_job, number = m_jobNumber, found = m_gpu.frame](
                           const CancelFlag& cancelled) -> BackgroundJob::Delivery {
        const auto tallies = std::make_shared<std::vector<PixelTally>>();
        const auto expected = std::make_shared<const Frame>(render(
            *job.geometry, {.tallies = tallies.get(), .cancel = &cancelled, .until = job.until}));
        const auto check = found ? std::optional(compareFrames(*job.geometry, *expected, *found,
                                                               job.until, &cancelled))
                                 : std::nullopt;
        if (cancelled)
            return {};
        return [=, this] {
            if (number != m_jobNumber)
                return;
            m_frameCheck = check;
            m_sources.tallies = tallies;
            m_sources.frame = found ? found : expected;
            if (!found || m_views.contains(View::Overdraw) || m_views.contains(View::Rejected))
                makeLayers();
            if (!found)
                Q_EMIT frameArrived();
            Q_EMIT reported();
        };
    });
}

void FrameModel::makeLayers() {
    if (!m_sources.frame)
        return;
    m_sources.other = m_other ? m_other->sources().frame : nullptr;
    QList<View::Kind> views = m_views;
    // The GPU shows the colour itself.
    if (onGpu())
        views.removeAll(View::Color);
    m_painting.request([this, views, sources = m_sources](const CancelFlag&) {
        QHash<View::Kind, Layer> layers;
        for (const View::Kind view : views)
            layers[view] = makeLayer(view, sources);
        const auto differing = static_cast<int>(
            std::ranges::count(layers.value(View::Differences).marks, Mark::Differs));
        return [=, this] {
            m_layers = layers;
            m_differingPixels = differing;
            Q_EMIT layersChanged();
        };
    });
}

const Layer* FrameModel::layer(View::Kind view) const {
    const auto found = m_layers.constFind(view);
    return found == m_layers.cend() || found->picture.isNull() ? nullptr : &*found;
}

bool FrameModel::settled() const {
    return m_answeredJob == m_jobNumber && !m_pause.isActive() && !m_checking.busy() &&
           !m_painting.busy();
}

int FrameModel::verdict() const {
    if (!m_answered)
        return Look::Waiting;
    if (!m_pixelCheck)
        return Look::Off;
    if (!m_pixelCheck->agrees() || (m_frameCheck && !m_frameCheck->agrees()))
        return Look::Failed;
    return m_pixelCheck->excusedTotal() > 0 ? Look::Off : Look::Passed;
}

QString FrameModel::badge() const {
    switch (verdict()) {
    case Look::Passed: return tr("GPU agrees");
    case Look::Failed: return tr("GPU differs");
    case Look::Off: return onGpu() ? tr("Cannot be checked") : tr("CPU picture");
    default: return tr("Checking");
    }
}

QString FrameModel::summary() const {
    if (!m_answered)
        return {};
    if (!m_pixelCheck)
        return m_gpu.unsupported;
    if (const Comparison& check =
            m_pixelCheck->agrees() && m_frameCheck ? *m_frameCheck : *m_pixelCheck;
        !check.agrees())
        return describe(*check.worst);
    for (int kind = 0; kind < kLatitudeKinds; ++kind) {
        if (m_pixelCheck->excused[kind] > 0)
            return describe(static_cast<Latitude>(kind));
    }
    const auto [x, y] = m_answered->trace.pixel;
    const Explainer words = m_answered->explainer();
    const StoredSample stored =
        m_gpu.frame->sampleAt(m_gpu.frame->indexOf(x, y, m_answered->focus.sample));
    const QString color = words.colorText(stored);
    return tr("Read back from the GPU: %1").arg(color.isEmpty() ? words.depthText(stored) : color);
}

QString FrameModel::details() const {
    if (!onGpu())
        return m_gpu.unsupported + u'\n' +
               tr("The picture is drawn by the CPU engine, so nothing has checked it.");
    const QString device = tr("Drawn by %1.").arg(m_gpu.deviceName);
    return device + u'\n' +
           (m_frameCheck ? describe(*m_frameCheck).join(u'\n')
                         : tr("The whole frame is still being checked."));
}

} // namespace fragstack
