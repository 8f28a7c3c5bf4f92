#include "app/course/glossary.h"

#include "app/course/context.h"
#include "app/course/lesson_check.h"
#include "app/text/diagnostics.h"

#include <QDir>

namespace fragstack {
namespace {

QList<TextFault> checkTerms(const Script& script, const Script& english) {
    QList<TextFault> faults = script.faults;
    for (const Section& term : script.sections) {
        faults << checkMarks(term.text);
        if (!english.find(term.id))
            faults << TextFault{term.line(),
                                LessonCheck::tr("The glossary has no term “%1”.").arg(term.id)};
    }
    for (const Section& term : english.sections) {
        if (!script.find(term.id))
            faults << TextFault{1,
                                LessonCheck::tr("The term “%1” is not translated.").arg(term.id)};
    }
    return &script == &english ? faults : faults + compareWithEnglish(script, english);
}

} // namespace

const Scripts& glossary() {
    static const Scripts scripts = [] {
        FolderReport report;
        return loadScripts(":/lessons/glossary", report);
    }();
    return scripts;
}

bool isGlossaryFolder(const QString& path) {
    const QDir folder(QFileInfo(path).canonicalFilePath());
    return folder.dirName() == u"glossary" && folder.exists("en.md") && !isLessonFolder(path);
}

FolderReport checkGlossary(const QString& path) {
    FolderReport report;
    const Scripts scripts = loadScripts(path, report);
    for (const QString& language : scripts.byLanguage.keys()) {
        const QString file = QDir::toNativeSeparators(QDir(path).filePath(language + ".md"));
        for (const TextFault& fault :
             checkTerms(scripts.scriptFor(language), scripts.scriptFor("en")))
            report.errors << describeAt(file, fault.line, true, {}, fault.cause);
    }
    return report;
}

} // namespace fragstack
