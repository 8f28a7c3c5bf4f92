#include "app/models/shell/scene_files.h"

#include "app/files/scene_file.h"
#include "app/models/session/session.h"
#include "app/models/shell/preferences.h"
#include "core/scene/edits.h"

#include <QDir>
#include <QFileInfo>

namespace fragstack {
namespace {

std::pair<QDateTime, qint64> stampOf(const QString& path) {
    const QFileInfo file(path);
    return {file.lastModified(), file.size()};
}

} // namespace

SceneFiles::SceneFiles(Session& session) : m_session(session) {
    m_recoveryTimer.setSingleShot(true);
    m_recoveryTimer.setInterval(1000);
    connect(&m_recoveryTimer, &QTimer::timeout, this, &SceneFiles::keepForRecovery);
    connect(&session.document().history(), &QUndoStack::cleanChanged, this, [this](bool clean) {
        if (clean)
            m_recovery.discard();
        Q_EMIT changed();
    });
    connect(&session.document().history(), &QUndoStack::indexChanged, this, [this] {
        if (!m_recoveryTimer.isActive())
            m_recoveryTimer.start();
    });
}

QString SceneFiles::fileName() const {
    return QFileInfo(m_path).fileName();
}

QUrl SceneFiles::folder() const {
    const QString neighbour =
        m_path.isEmpty() ? m_session.preferences().recentFiles().value(0) : m_path;
    return QUrl::fromLocalFile(neighbour.isEmpty() ? QDir::currentPath()
                                                   : QFileInfo(neighbour).absolutePath());
}

bool SceneFiles::modified() const {
    return !m_session.document().history().isClean();
}

void SceneFiles::keepForRecovery() {
    if (!modified())
        return;
    const std::optional<QString> failure = m_recovery.keep(m_session.scene());
    if (!std::exchange(m_recoveryFailed, failure.has_value()) && failure)
        Q_EMIT noticed(tr("Unsaved work cannot be kept for recovery. %1").arg(*failure));
}

void SceneFiles::whenSafe(std::function<void()> action) {
    if (!modified())
        return action();
    m_pending = std::move(action);
    Q_EMIT askAboutUnsavedWork();
}

void SceneFiles::discardAndGoOn() {
    if (const std::function<void()> action = std::exchange(m_pending, nullptr))
        action();
}

void SceneFiles::show(Scene scene) {
    show(std::move(scene), {});
}

void SceneFiles::show(Scene scene, const QString& path) {
    m_path = path;
    m_stamp = stampOf(path);
    m_session.setViews({View::Color});
    m_session.load(std::move(scene));
    if (!path.isEmpty())
        m_session.preferences().noteRecentFile(path);
    Q_EMIT changed();
    Q_EMIT opened();
}

void SceneFiles::startNew() {
    whenSafe([this] { show(blankScene()); });
}

void SceneFiles::open(const QString& path) {
    // There is no need to ask about unsaved work for a file that will not open.
    if (modified()) {
        if (const SceneFile file = loadScene(path); !file.usable())
            return report(file);
    }
    whenSafe([this, path] { showFile(path, false); });
}

// The file is read only now, because the answer about unsaved work may have saved to it.
void SceneFiles::showFile(const QString& path, bool evenIfInvalid) {
    const SceneFile file = loadScene(path);
    if (!file.scene || (!evenIfInvalid && !file.usable()))
        return report(file);
    show(*file.scene, path);
    // The other warnings stand beside their controls.
    if (std::ranges::count(file.diagnostics, Problem::LegacyEncoding, &Diagnostic::problem) > 0)
        Q_EMIT noticed(file.warnings().constLast());
}

void SceneFiles::report(const SceneFile& file) {
    constexpr int kErrorsShown = 6;
    m_mendablePath = file.scene ? file.path : QString();
    Q_EMIT failed(tr("This scene could not be opened"),
                  file.failures().mid(0, kErrorsShown).join(u"\n\n"), file.scene.has_value());
}

void SceneFiles::openToMend() {
    if (!m_mendablePath.isEmpty())
        whenSafe([this, path = std::exchange(m_mendablePath, {})] { showFile(path, true); });
}

void SceneFiles::save() {
    const bool changedOutside = QFileInfo::exists(m_path) && stampOf(m_path) != m_stamp;
    if (changedOutside)
        Q_EMIT noticed(tr("Another program has changed %1. Choose where to save your version.")
                           .arg(fileName()));
    if (changedOutside || m_path.isEmpty())
        Q_EMIT askForSavePath();
    else
        write(m_path);
}

void SceneFiles::saveAs(const QUrl& file) {
    write(file.toLocalFile());
}

void SceneFiles::write(const QString& path) {
    if (const std::optional<QString> failure = saveScene(path, m_session.scene())) {
        cancel();
        Q_EMIT failed(tr("The scene was not saved"), *failure, false);
        return;
    }
    m_path = path;
    m_stamp = stampOf(path);
    m_session.document().history().setClean();
    m_session.preferences().noteRecentFile(path);
    Q_EMIT changed();
    Q_EMIT noticed(tr("Saved as %1").arg(fileName()));
    discardAndGoOn();
}

void SceneFiles::requestQuit() {
    whenSafe([this] {
        m_session.document().history().setClean();
        Q_EMIT mayQuit();
    });
}

void SceneFiles::offerRecovery() {
    m_recovered = m_recovery.claimOrphan();
    if (m_recovered)
        Q_EMIT askAboutRecovery(toQString(m_recovered->title).simplified());
}

void SceneFiles::answerRecovery(bool restore) {
    if (restore && m_recovered) {
        show(*m_recovered);
        m_session.document().history().resetClean();
        keepForRecovery();
    }
    if (!restore || !m_recoveryFailed)
        m_recovery.discardOrphan();
    m_recovered.reset();
}

} // namespace fragstack
