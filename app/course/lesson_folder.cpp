#include "app/course/lesson_folder.h"

#include "app/course/lesson_check.h"
#include "app/course/lesson_messages.h"
#include "app/files/scene_file.h"
#include "app/files/text_file.h"
#include "app/text/diagnostics.h"
#include "app/text/language.h"
#include "core/course/lesson_reader.h"
#include "core/course/step_rules.h"

#include <QCoreApplication>
#include <QDir>

namespace fragstack {
namespace {

struct Folder {
    Q_DECLARE_TR_FUNCTIONS(LessonCheck)
};

const QString kEnglish = QStringLiteral("en");
const QString kLessonFile = QStringLiteral("lesson.json");

QString shownPath(const QString& folder, const QString& name) {
    return QDir::toNativeSeparators(QDir(folder).filePath(name));
}

/// Why the name may not be opened, or an empty text. A missing file is for its reader to report.
QString refusal(const QString& folder, const QString& name) {
    const QString outside =
        Folder::tr("“%1” lies outside the lesson's folder. A lesson can use only its own files.")
            .arg(name);
    const QString clean = QDir::cleanPath(QString(name).replace(u'\\', u'/'));
    if (QDir::isAbsolutePath(clean) || clean.contains(u':') || clean.split(u'/').contains(u".."))
        return outside;
    const QFileInfo file(QDir(folder).filePath(name));
    if (!file.exists())
        return {};
    if (!file.canonicalFilePath().startsWith(QFileInfo(folder).canonicalFilePath() + u'/'))
        return outside;
    // Reading a pipe would wait for ever.
    return file.isFile() ? QString() : Folder::tr("“%1” is not an ordinary file.").arg(name);
}

std::optional<std::string> readInside(const QString& folder, const QString& name,
                                      FolderReport& report) {
    const QString shown = shownPath(folder, name);
    if (const QString cause = refusal(folder, name); !cause.isEmpty()) {
        report.errors << describeAt(shown, 0, true, {}, cause);
        return std::nullopt;
    }
    TextFile file = readTextFile(QDir(folder).filePath(name));
    for (const Diagnostic& diagnostic : file.diagnostics)
        (diagnostic.isError() ? report.errors : report.warnings) << describe(diagnostic, shown);
    return std::move(file.utf8);
}

void readSteps(LessonFolder& folder) {
    std::optional<std::string> text = readInside(folder.path, kLessonFile, folder);
    if (!text)
        return;
    const QString shown = shownPath(folder.path, kLessonFile);
    QString refused;
    const auto scenes = [&](const std::string& fileName) -> std::optional<Scene> {
        const QString name = QString::fromStdString(fileName);
        refused = refusal(folder.path, name);
        if (!refused.isEmpty())
            return std::nullopt;
        const SceneFile file = loadScene(QDir(folder.path).filePath(name));
        folder.warnings << file.warnings();
        folder.warnings.removeDuplicates();
        // State that Direct3D rejects is judged step by step, since a goal may be to mend it.
        if (!file.scene)
            folder.errors << file.errors();
        return file.scene;
    };
    try {
        folder.lesson = readLesson(std::move(*text), scenes);
    } catch (const InputError& error) {
        folder.errors << describeAt(shown, error.diagnostic.line, true, error.diagnostic.path,
                                    describe(error.diagnostic));
    } catch (const LessonFault& fault) {
        folder.errors << describeAt(shown, fault.line, true, fault.path,
                                    refused.isEmpty() ? describe(fault) : refused);
    }
}

void checkScripts(LessonFolder& folder, Scrutiny scrutiny) {
    const bool hasEnglish = folder.byLanguage.contains(kEnglish);
    for (const QString& language : folder.byLanguage.keys()) {
        const Script script = folder.byLanguage.value(language);
        const bool isTranslation = hasEnglish && language != kEnglish;
        const QList<TextFault> unusable = checkScript(script, folder.lesson);
        QList<TextFault> faults = unusable;
        if (isTranslation)
            faults << compareWithEnglish(script, folder.byLanguage.value(kEnglish));
        const bool isError = !isTranslation || scrutiny == Scrutiny::Check;
        for (const TextFault& fault : faults)
            (isError ? folder.errors : folder.warnings) << describeAt(
                shownPath(folder.path, language + ".md"), fault.line, isError, {}, fault.cause);
        if (isTranslation && !unusable.isEmpty())
            folder.byLanguage.remove(language);
    }
}

} // namespace

QString Scripts::languageFor(const QString& wanted) const {
    if (byLanguage.contains(wanted))
        return wanted;
    return byLanguage.isEmpty() || byLanguage.contains(kEnglish) ? kEnglish : byLanguage.firstKey();
}

const Script& Scripts::scriptFor(const QString& wanted) const {
    return *byLanguage.constFind(languageFor(wanted));
}

bool isLessonFolder(const QString& path) {
    return QFileInfo(path).isDir() && QDir(path).exists(kLessonFile);
}

Scripts loadScripts(const QString& folder, FolderReport& report) {
    Scripts scripts;
    const qsizetype errorsBefore = report.errors.size();
    for (const QString& language : languageCodes()) {
        const QString name = language + ".md";
        if (!QDir(folder).exists(name))
            continue;
        if (const std::optional<std::string> text = readInside(folder, name, report))
            scripts.byLanguage.insert(language, parseScript(QString::fromStdString(*text)));
    }
    if (scripts.byLanguage.isEmpty() && report.errors.size() == errorsBefore)
        report.errors << describeAt(
            QDir::toNativeSeparators(folder), 0, true, {},
            //: %1 is a list of file names.
            Folder::tr("The folder has no text. It needs at least one of these files: %1")
                .arg(languageCodes().join(u".md, ") + ".md"));
    return scripts;
}

LessonFolder loadLessonFolder(const QString& path, Scrutiny scrutiny) {
    LessonFolder folder;
    folder.path = path;
    readSteps(folder);
    if (!folder.usable())
        return folder;
    folder.byLanguage = loadScripts(path, folder).byLanguage;
    if (scrutiny == Scrutiny::Read)
        return folder;
    for (const LessonFault& fault : checkSteps(folder.lesson))
        folder.errors << describeAt(shownPath(path, kLessonFile), fault.line, true, fault.path,
                                    describe(fault));
    checkScripts(folder, scrutiny);
    return folder;
}

} // namespace fragstack
