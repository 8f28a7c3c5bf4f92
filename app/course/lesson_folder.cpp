#include "app/course/lesson_folder.h"

#include "app/course/context.h"
#include "app/course/folder_names.h"
#include "app/course/lesson_check.h"
#include "app/course/lesson_messages.h"
#include "app/files/scene_file.h"
#include "app/files/text_file.h"
#include "app/text/diagnostics.h"
#include "app/text/language.h"
#include "core/course/lesson_reader.h"
#include "core/course/step_rules.h"

#include <QDir>

#include <map>

namespace fragstack {
namespace {

const QString kEnglish = QStringLiteral("en");
const QString kLessonFile = QStringLiteral("lesson.json");
constexpr int kMostFaultsAFile = 50;

QString shownPath(const QString& folder, const QString& name) {
    return QDir::toNativeSeparators(QDir(folder).filePath(spellingIn(folder, name)));
}

struct FolderFile {
    QString name;
    /// Its code page is tried before the interface language's, if the file is not Unicode.
    QString language;
    /// Whether the lesson can do without it.
    bool spare = false;
};

std::optional<std::string> readInside(const QString& folder, const FolderFile& wanted,
                                      FolderReport& report) {
    const QString name = spellingIn(folder, wanted.name);
    const auto note = [&](int line, bool isError, const QString& cause) {
        const bool stops = isError && !wanted.spare;
        (stops ? report.errors : report.warnings)
            << describeAt(shownPath(folder, name), line, stops, {}, cause);
    };
    if (const QString cause = refusal(folder, name); !cause.isEmpty()) {
        note(0, true, cause);
        return std::nullopt;
    }
    TextFile file = readTextFile(QDir(folder).filePath(name), wanted.language);
    if (!file.utf8 && !wanted.language.isEmpty())
        file = readTextFile(QDir(folder).filePath(name));
    for (const Diagnostic& diagnostic : file.diagnostics)
        note(diagnostic.line, diagnostic.isError(), describe(diagnostic));
    return std::move(file.utf8);
}

void readSteps(LessonFolder& folder) {
    std::optional<std::string> text = readInside(folder.path, {kLessonFile}, folder);
    if (!text)
        return;
    const QString shown = shownPath(folder.path, kLessonFile);
    QString refused;
    std::map<QString, Scene> known;
    const auto scenes = [&](const std::string& fileName) -> std::optional<Scene> {
        const QString name = spellingIn(folder.path, QString::fromStdString(fileName));
        if (const auto found = known.find(name); found != known.end())
            return found->second;
        refused = refusal(folder.path, name);
        if (!refused.isEmpty())
            return std::nullopt;
        const SceneFile file = loadScene(QDir(folder.path).filePath(name));
        folder.warnings << file.warnings();
        folder.warnings.removeDuplicates();
        // State that Direct3D rejects is judged step by step, since a goal may be to mend it.
        if (file.scene)
            known.emplace(name, *file.scene);
        else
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
        const QString shown = shownPath(folder.path, language + ".md");
        for (const TextFault& fault : faults.mid(0, kMostFaultsAFile))
            (isError ? folder.errors : folder.warnings)
                << describeAt(shown, fault.line, isError, {}, fault.cause);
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
    return QFileInfo(path).isDir() && QDir(path).exists(spellingIn(path, kLessonFile));
}

Scripts loadScripts(const QString& folder, FolderReport& report, Scrutiny scrutiny) {
    Scripts scripts;
    const qsizetype errorsBefore = report.errors.size();
    const auto hasExactly = [&](const QString& language) {
        return QDir(folder).exists(language + ".md");
    };
    // A stray EN.md must not take the lead from a text that has its proper name.
    const bool anyCase = hasExactly(kEnglish) || std::ranges::none_of(languageCodes(), hasExactly);
    for (const QString& language : languageCodes()) {
        // English comes first, so by now it is known whether there is a text to fall back on.
        const FolderFile file{anyCase ? spellingIn(folder, language + ".md") : language + ".md",
                              language == kEnglish ? QString() : language,
                              scrutiny == Scrutiny::Play && scripts.byLanguage.contains(kEnglish)};
        if (!QDir(folder).exists(file.name))
            continue;
        if (const std::optional<std::string> text = readInside(folder, file, report))
            scripts.byLanguage.insert(language, parseScript(QString::fromStdString(*text)));
    }
    if (scripts.byLanguage.isEmpty() && report.errors.size() == errorsBefore)
        report.errors << describeAt(
            QDir::toNativeSeparators(folder), 0, true, {},
            //: %1 is a list of file names.
            LessonCheck::tr("The folder has no text. It needs at least one of these files: %1")
                .arg(languageCodes().join(u".md, ") + ".md"));
    return scripts;
}

LessonFolder loadLessonFolder(const QString& path, Scrutiny scrutiny) try {
    LessonFolder folder;
    folder.path = path;
    readSteps(folder);
    if (!folder.usable())
        return folder;
    folder.byLanguage = loadScripts(path, folder, scrutiny).byLanguage;
    if (scrutiny == Scrutiny::Read)
        return folder;
    for (const LessonFault& fault : checkSteps(folder.lesson))
        folder.errors << describeAt(shownPath(path, kLessonFile), fault.line, true, fault.path,
                                    describe(fault));
    checkScripts(folder, scrutiny);
    return folder;
} catch (const std::bad_alloc&) {
    // Each step holds its own scene, and a goal may render two frames.
    LessonFolder folder;
    folder.errors << describeAt(
        QDir::toNativeSeparators(path), 0, true, {},
        LessonCheck::tr("The lesson's scenes need more memory than there is."));
    return folder;
}

} // namespace fragstack
