#include "app/text/carried_files.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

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
    for (const QFileInfo& file : folder.entryInfoList({"*.otf", "*.ttf", "*.ttc"}, QDir::Files))
        QFontDatabase::addApplicationFont(file.filePath());
}

} // namespace fragstack
