#include "app/models/shell/recovery.h"

#include "app/files/scene_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace fragstack {
namespace {

QDir folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery";
}

} // namespace

Recovery::Recovery()
    : m_path(folder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json")),
      m_lock(m_path + ".lock") {}

std::optional<QString> Recovery::keep(const Scene& scene) {
    folder().mkpath(".");
    if (!m_lock.isLocked())
        m_lock.tryLock();
    return saveScene(m_path, scene);
}

void Recovery::discard() {
    QFile::remove(m_path);
    m_lock.unlock();
}

std::optional<Scene> Recovery::claimOrphan() {
    for (const QFileInfo& file : folder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        auto lock = std::make_unique<QLockFile>(file.filePath() + ".lock");
        // A process on another machine of a lab cannot be asked whether it lives, so only age
        // tells. Qt never takes a lock that the system says is still held.
        lock->setStaleLockTime(std::chrono::hours(12));
        if (!lock->tryLock())
            continue;
        if (std::optional<Scene> scene = loadScene(file.filePath()).scene) {
            m_orphanLock = std::move(lock);
            m_orphan = file.filePath();
            return scene;
        }
    }
    return std::nullopt;
}

void Recovery::discardOrphan() {
    if (m_orphanLock)
        QFile::remove(m_orphan);
    m_orphanLock.reset();
}

} // namespace fragstack
