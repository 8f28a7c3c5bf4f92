#pragma once

#include "core/scene/scene.h"

#include <QLockFile>

#include <memory>

namespace fragstack {

/// Keeps unsaved work in a scene file of its own, apart from the user's. Each running copy holds a
/// lock beside its file, so a file without a living owner is work that a crash left behind.
class Recovery {
public:
    Recovery();

    /// Returns a message if the work could not be kept.
    std::optional<QString> keep(const Scene& scene);
    void discard();

    /// The scene in the newest readable file left behind. The file is locked, so that no other copy
    /// offers it too.
    std::optional<Scene> claimOrphan();
    /// Deletes the claimed file.
    void discardOrphan();

private:
    QString m_path;
    QLockFile m_lock;
    QString m_orphan;
    std::unique_ptr<QLockFile> m_orphanLock;
};

} // namespace fragstack
