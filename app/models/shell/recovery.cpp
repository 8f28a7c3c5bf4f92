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

std::optional<QString> Recovery::claimOrphan() {
    for (const QFileInfo& file : folder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        auto lock = std::make_unique<QLockFile>(file.filePath() + ".lock");
        // Age says nothing: a lecture lasts longer than the default 30 seconds.
        lock->setStaleLockTime(0);
        if (lock->tryLock()) {
            m_orphanLock = std::move(lock);
            return m_orphan = file.filePath();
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
