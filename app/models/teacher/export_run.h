#pragma once

#include "app/models/teacher/export_form.h"

#include <QTimer>
#include <QUrl>

namespace fragstack {

struct ExportContents;

/// Makes an export in the background. Files are touched only at the end, on the interface's
/// thread, so a cancelled export never changes one.
class ExportRun : public QObject {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(Phase phase MEMBER m_phase NOTIFY changed)
    /// What came of it, or what is being asked.
    Q_PROPERTY(QString message MEMBER m_message NOTIFY changed)
    Q_PROPERTY(QUrl folder READ folder NOTIFY changed)
    /// From 0 to 1.
    Q_PROPERTY(double progress READ progress NOTIFY progressed)

public:
    enum Phase { Idle, Asking, Running, Saved, Stopped, Failed };
    Q_ENUM(Phase)

    explicit ExportRun(QObject* parent = nullptr);

    QUrl folder() const;
    double progress() const { return *m_progress; }

    /// Asks first if only the answer key would replace a file: the file dialog knows nothing of it.
    Q_INVOKABLE void start(fragstack::ExportForm* form, const QUrl& file);
    /// The answer is yes.
    Q_INVOKABLE void proceed();
    Q_INVOKABLE void cancel();
    /// Takes down the last result.
    Q_INVOKABLE void dismiss();

Q_SIGNALS:
    void changed();
    void progressed();

private:
    void enter(Phase phase, const QString& message = {});
    void save(const ExportContents& contents);

    Phase m_phase = Idle;
    QString m_message;
    QString m_path;
    ExportRequest m_request;
    /// Each run has its own, which also tells the runs apart.
    std::shared_ptr<std::atomic<double>> m_progress = std::make_shared<std::atomic<double>>(0);
    QTimer m_progressTimer;
    BackgroundJob m_job;
};

} // namespace fragstack
