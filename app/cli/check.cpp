#include "app/cli/commands.h"
#include "app/course/glossary.h"
#include "app/course/lesson_path.h"
#include "app/files/scene_file.h"

namespace fragstack {
namespace {

FolderReport reportOn(const QString& path) {
    if (isGlossaryFolder(path))
        return checkGlossary(path);
    if (const std::optional<QString> folder = lessonFolderAt(path))
        return loadLessonFolder(*folder, Scrutiny::Check);
    const SceneFile file = loadScene(path);
    return {file.errors(), file.warnings()};
}

} // namespace

ExitStatus runCheck(Invocation& call) {
    ExitStatus status = Done;
    for (const QString& path : call.parse("PATH...", 1, INT_MAX)) {
        const FolderReport report = reportOn(path);
        const QStringList lines = report.errors + report.warnings;
        for (const QString& line : lines)
            printResult(line);
        if (lines.isEmpty())
            printResult(Invocation::tr("%1: no errors or warnings.").arg(path));
        status = worse(status, report.errors.isEmpty() ? Done : BadInput);
    }
    return status;
}

} // namespace fragstack
