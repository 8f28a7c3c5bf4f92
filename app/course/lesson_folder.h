#pragma once

#include "app/course/script.h"
#include "core/course/lesson.h"

#include <QStringList>

namespace fragstack {

/// One line for each fault, with its file, line and cause.
struct FolderReport {
    QStringList errors;
    QStringList warnings;
};

/// A folder's Markdown files, by the code of their language.
struct Scripts {
    QMap<QString, Script> byLanguage;

    /// The wanted language if the folder has it, or else English, or else any that it has.
    QString languageFor(const QString& wanted) const;
    /// Needs at least one script.
    const Script& scriptFor(const QString& wanted) const;
};

struct LessonFolder : Scripts, FolderReport {
    QString path;
    Lesson lesson;

    /// Then every step can be played, and has its words in each of the scripts.
    bool usable() const { return errors.isEmpty(); }
};

bool isLessonFolder(const QString& path);

enum class Scrutiny : std::uint8_t {
    /// Only reads the files. For the built-in lessons, which the tests have checked.
    Read,
    /// Also plays each step and checks each text. A faulty translation is left out, with a warning.
    Play,
    /// As Play, but a faulty or outdated translation is an error.
    Check,
};

/// Reads no file outside the folder, whatever its names and links point to.
LessonFolder loadLessonFolder(const QString& path, Scrutiny scrutiny);

/// Reads en.md, th.md and so on.
Scripts loadScripts(const QString& folder, FolderReport& report,
                    Scrutiny scrutiny = Scrutiny::Check);

} // namespace fragstack
