#include "app/course/folder_names.h"

#include "app/course/context.h"

#include <QDir>

namespace fragstack {
namespace {

QString folded(const QString& name) {
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

} // namespace

QString spellingIn(const QString& folder, const QString& name) {
    if (name.isEmpty() || QDir(folder).exists(name))
        return name;
    QStringList parts = QString(name).replace(u'\\', u'/').split(u'/');
    QDir place(folder);
    for (QString& part : parts) {
        if (part.isEmpty() || part == u"..")
            break;
        if (!place.exists(part)) {
            const QStringList entries = place.entryList(QDir::AllEntries | QDir::NoDotAndDotDot);
            if (const auto found = std::ranges::find(entries, folded(part), folded);
                found != entries.end())
                part = *found;
        }
        if (!place.cd(part))
            break;
    }
    return parts.join(u'/');
}

QString refusal(const QString& folder, const QString& name) {
    const QString outside =
        LessonCheck::tr(
            "“%1” lies outside the lesson's folder. A lesson can use only its own files.")
            .arg(name);
    const QString clean = QDir::cleanPath(QString(name).replace(u'\\', u'/'));
    if (QDir::isAbsolutePath(clean) || clean.contains(u':') || clean.split(u'/').contains(u".."))
        return outside;
    const QFileInfo file(QDir(folder).filePath(name));
    if (!file.exists())
        return {};
    // Only a drive's root ends with a slash already.
    const QString root = QFileInfo(folder).canonicalFilePath();
    if (!file.canonicalFilePath().startsWith(root.endsWith(u'/') ? root : root + u'/'))
        return outside;
    // Reading a pipe would wait for ever.
    return file.isFile() ? QString() : LessonCheck::tr("“%1” is not an ordinary file.").arg(name);
}

} // namespace fragstack
