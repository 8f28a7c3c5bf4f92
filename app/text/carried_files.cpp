#include "app/text/carried_files.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

#include <list>

namespace fragstack {

QString carriedPath(const QString& name) {
#ifdef Q_OS_MACOS
    return QCoreApplication::applicationDirPath() + "/../Resources/" + name;
#else
    return QCoreApplication::applicationDirPath() + u'/' + name;
#endif
}

void addCarriedFonts() {
    const QDir folder(carriedPath("fonts"));
    // Given a path, FreeType on Windows cannot open it if it has letters beyond the code page. The
    // files stay mapped, so that only the glyphs in use take memory.
    static std::list<QFile> files;
    for (const QFileInfo& entry : folder.entryInfoList({"*.otf", "*.ttf", "*.ttc"}, QDir::Files)) {
        QFile& file = files.emplace_back(entry.filePath());
        if (const uchar* bytes =
                file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr)
            QFontDatabase::addApplicationFontFromData(
                QByteArray::fromRawData(reinterpret_cast<const char*>(bytes), file.size()));
    }
}

} // namespace fragstack
