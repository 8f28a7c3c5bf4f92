#include "app/models/teacher/export_run.h"

#include "app/exports/export_job.h"

#include <QFileInfo>

namespace fragstack {

ExportRun::ExportRun(QObject* parent) : QObject(parent) {
    m_progressTimer.setInterval(150);
    connect(&m_progressTimer, &QTimer::timeout, this, &ExportRun::progressed);
}

QUrl ExportRun::folder() const {
    return QUrl::fromLocalFile(QFileInfo(m_path).absolutePath());
}

void ExportRun::enter(Phase phase, const QString& message) {
    m_phase = phase;
    m_message = message;
    if (phase == Running)
        m_progressTimer.start();
    else
        m_progressTimer.stop();
    Q_EMIT progressed();
    Q_EMIT changed();
}

void ExportRun::start(ExportForm* form, const QUrl& file) {
    m_request = form->request();
    m_path = file.toLocalFile();
    const QFileInfo key(answerKeyPath(m_path));
    if (m_request.format == ExportFormat::Pdf && key.exists() && !QFileInfo::exists(m_path))
        enter(Asking,
              tr("The answer key would replace %1, which already exists.").arg(key.fileName()));
    else
        proceed();
}

void ExportRun::proceed() {
    m_progress = std::make_shared<std::atomic<double>>(0);
    enter(Running);
    m_job.request([this, request = m_request,
                   progress = m_progress](const std::atomic<bool>& cancelled) {
        std::optional<ExportContents> contents;
        try {
            contents = makeExport(request, &cancelled, [&](double share) { *progress = share; });
        } catch (const std::bad_alloc&) {
            contents.reset();
        }
        return [this, progress, contents = std::move(contents)] {
            // The work may have ended just before it was cancelled.
            if (m_phase != Running || progress != m_progress)
                return;
            if (contents)
                save(*contents);
            else
                enter(Failed, tr("There is not enough memory for this."));
        };
    });
}

void ExportRun::save(const ExportContents& contents) {
    if (const std::optional<QString> failure = saveExport(contents, m_path)) {
        enter(Failed, *failure);
        return;
    }
    const QString name = QFileInfo(m_path).fileName();
    const QString saved =
        contents.answerKey.isEmpty()
            //: %1 is a file's name. "Question bank" and "Import" are Moodle's own words.
            ? tr("Saved as %1. In Moodle, open the question bank and choose Import.").arg(name)
            //: %1 and %2 are files' names.
            : tr("Saved as %1, with the answer key in %2.")
                  .arg(name, QFileInfo(answerKeyPath(m_path)).fileName());
    enter(Saved, (QStringList{saved} + contents.notes).join(u'\n'));
}

void ExportRun::cancel() {
    m_job.cancel();
    enter(Stopped, tr("The export was cancelled, and no file was changed."));
}

void ExportRun::dismiss() {
    if (m_phase != Running)
        enter(Idle);
}

} // namespace fragstack
