#include "app/files/scene_file.h"

#include "app/files/text_file.h"
#include "app/text/diagnostics.h"
#include "app/text/language.h"
#include "core/json/document.h"
#include "core/scene/writer.h"

#include <QDir>

namespace fragstack {
namespace {

QStringList messages(const SceneFile& file, bool wantErrors) {
    QStringList lines;
    for (const Diagnostic& diagnostic : file.diagnostics) {
        if (diagnostic.isError() == wantErrors)
            lines << describe(diagnostic, QDir::toNativeSeparators(file.path));
    }
    return lines;
}

} // namespace

QStringList SceneFile::errors() const {
    return messages(*this, true);
}

QStringList SceneFile::warnings() const {
    return messages(*this, false);
}

QStringList SceneFile::failures() const {
    QStringList lines = errors();
    if (!lines.isEmpty() && diagnostics.back().problem == Problem::LegacyEncoding)
        lines << warnings().constLast();
    return lines;
}

SceneFile loadScene(const QString& path) {
    TextFile text = readTextFile(path);
    SceneFile file{text.utf8 ? readScene(*text.utf8) : SceneReading{}, path};
    // Korean Windows shows the backslash as ₩, so one that starts no escape was meant as that.
    if (text.utf8 && !file.scene && !text.diagnostics.empty() && currentLanguage() == u"ko") {
        const QString won = QString::fromStdString(*text.utf8).replace(u'\\', u'₩');
        if (SceneReading again = readScene(won.toStdString()); again.scene)
            file = {std::move(again), path};
    }
    file.diagnostics.insert(file.diagnostics.end(), text.diagnostics.begin(),
                            text.diagnostics.end());
    return file;
}

std::optional<QString> saveScene(const QString& path, const Scene& scene) {
    // What is saved must open again, so a scene near the limit goes without its indentation.
    std::string text = writeScene(scene);
    if (text.size() > kMaxFileBytes)
        text = toJson(scene).oneLine();
    if (text.size() > kMaxFileBytes)
        return describe({Problem::FileTooLarge, {}, {std::to_string(kMaxFileMebibytes)}},
                        QDir::toNativeSeparators(path));
    return saveFile(path, QByteArray::fromStdString(text));
}

} // namespace fragstack
