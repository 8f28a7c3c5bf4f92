#include "app/files/save_file.h"

#include "app/files/context.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <list>

namespace fragstack {
namespace {

QString failureOf(const QFileDevice& file) {
    //: %1 is a file's name, and %2 the system's reason.
    return Files::tr("%1 could not be saved: %2")
        .arg(QDir::toNativeSeparators(file.fileName()), file.errorString());
}

/// A full disk may show only when the buffer is flushed, and that must be before the rename.
bool fill(QFileDevice& file, const QByteArray& bytes) {
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush();
}

/// Renaming would put an ordinary file in the place of a pipe or a device.
bool isStream(const QFileInfo& file) {
    return file.exists() && !file.isFile() && !file.isDir();
}

/// What a file held before it was replaced. No bytes if there was none.
struct Earlier {
    explicit Earlier(const QString& name) : path(name) {
        if (QFile file(name); file.open(QIODevice::ReadOnly))
            bytes = file.readAll();
    }

    void restore() const {
        if (QSaveFile file(path); !bytes)
            QFile::remove(path);
        else if (fill(file, *bytes))
            file.commit();
    }

    QString path;
    std::optional<QByteArray> bytes;
};

} // namespace

std::optional<QString> saveFile(const QString& path, const QByteArray& bytes) {
    return saveFiles({{path, bytes}});
}

std::optional<QString> saveFiles(const QList<std::pair<QString, QByteArray>>& files) {
    std::list<QSaveFile> staged;
    for (const auto& [path, bytes] : files) {
        QFile stream(path);
        QFileDevice& file = isStream(QFileInfo(path)) ? static_cast<QFileDevice&>(stream)
                                                      : staged.emplace_back(path);
        if (!fill(file, bytes))
            return failureOf(file);
    }
    // Even a rename can fail, as it does on Windows while a viewer has the file open.
    std::vector<Earlier> replaced;
    for (QSaveFile& file : staged) {
        std::optional<Earlier> earlier;
        if (&file != &staged.back())
            earlier.emplace(file.fileName());
        if (!file.commit()) {
            std::ranges::for_each(replaced, &Earlier::restore);
            return failureOf(file);
        }
        if (earlier)
            replaced.push_back(std::move(*earlier));
    }
    return std::nullopt;
}

} // namespace fragstack
