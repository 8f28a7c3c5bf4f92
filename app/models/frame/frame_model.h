#pragma once

#include "app/gpu/gpu_renderer.h"
#include "app/models/frame/layer.h"
#include "app/models/frame/view_choice.h"
#include "app/models/session/background_job.h"
#include "app/models/session/session_view.h"
#include "core/verify/comparison.h"

#include <QTimer>

namespace fragstack {

/// The frame as of the current step, and whether the GPU agrees with the engine about it.
/// A GpuView runs its job. The followed pixel is judged at once; the whole frame is rendered on the
/// CPU and compared in the background, and a newer edit cancels that.
class FrameModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    /// Without one, only the colour is shown.
    Q_PROPERTY(fragstack::ViewChoice* choice READ choice WRITE setChoice NOTIFY viewsChanged)
    /// The frame that View::Differences compares with.
    Q_PROPERTY(fragstack::FrameModel* other READ other WRITE setOther NOTIFY viewsChanged)
    /// Shows the finished frame whatever the session's step.
    Q_PROPERTY(bool finished READ finished WRITE setFinished NOTIFY viewsChanged)
    Q_PROPERTY(double aspect READ aspect NOTIFY changed)
    /// False while the picture is the CPU's.
    Q_PROPERTY(bool onGpu READ onGpu NOTIFY reported)
    /// Look.Passed: agrees. Look.Failed: differs. Look.Off: cannot be checked.
    Q_PROPERTY(int verdict READ verdict NOTIFY reported)
    Q_PROPERTY(QString badge READ badge NOTIFY reported)
    /// The read-back, or why there is none.
    Q_PROPERTY(QString summary READ summary NOTIFY reported)
    Q_PROPERTY(QString details READ details NOTIFY reported)
    Q_PROPERTY(int differingPixels MEMBER m_differingPixels NOTIFY layersChanged)

public:
    explicit FrameModel(QObject* parent = nullptr);

    ViewChoice* choice() const { return m_choice; }
    void setChoice(ViewChoice* choice);
    FrameModel* other() const { return m_other; }
    void setOther(FrameModel* other);
    bool finished() const { return m_finished; }
    void setFinished(bool finished);
    double aspect() const;
    bool onGpu() const { return m_gpu.ran(); }
    int verdict() const;
    QString badge() const;
    QString summary() const;
    QString details() const;

    const GpuJob& job() const { return m_job; }
    /// Counts up with every new job.
    int jobNumber() const { return m_jobNumber; }
    void takeResult(int jobNumber, const GpuResult& result);
    /// Whether everything shown belongs to the latest job.
    bool settled() const;
    const FrameSources& sources() const { return m_sources; }
    /// Null until it has been made.
    const Layer* layer(View::Kind view) const;

Q_SIGNALS:
    void viewsChanged();
    void jobChanged();
    void reported();
    void layersChanged();
    void frameArrived();

private:
    void refresh() override;
    void takeViews();
    void submit(PixelRect readRegion);
    void checkWholeFrame();
    void makeLayers();

    QPointer<ViewChoice> m_choice;
    QList<View::Kind> m_views{View::Color};
    QPointer<FrameModel> m_other;
    bool m_finished = false;
    GpuJob m_job;
    int m_jobNumber = 0;
    int m_answeredJob = 0;
    GpuResult m_gpu;
    /// What the GPU's answer is about.
    std::shared_ptr<const Analysis> m_asked, m_answered;
    std::optional<Comparison> m_pixelCheck, m_frameCheck;
    FrameSources m_sources;
    QHash<View::Kind, Layer> m_layers;
    int m_differingPixels = 0;
    QTimer m_pause;
    BackgroundJob m_checking, m_painting;
};

} // namespace fragstack
