#include "app/cli/commands.h"
#include "app/course/course.h"
#include "app/text/language.h"
#include "core/json/output.h"

namespace fragstack {

ExitStatus runLessons(Invocation& call) {
    call.addOption({"json", Invocation::tr("Prints the list as JSON.")});
    call.parse({}, 0, 0);
    JsonOutput list = JsonOutput::list();
    QStringList lines;
    for (const LessonFolder& folder : course()) {
        const Lesson& lesson = folder.lesson;
        const QString title = folder.scriptFor(currentLanguage()).title;
        list.add(JsonOutput::object()
                     .set("id", lesson.id)
                     .set("title", title.toStdString())
                     .set("steps", lesson.steps.size()));
        //: %1 is a lesson's title, and %2 its number of steps.
        const QString entry =
            Invocation::tr("%1 (steps: %2)").arg(title, QString::number(lesson.steps.size()));
        lines << QString::number(lines.size() + 1).rightJustified(2) + "  " +
                     QString::fromStdString(lesson.id).leftJustified(21) + entry;
    }
    printResult(call.has("json") ? QString::fromStdString(list.tidy()).trimmed()
                                 : lines.join(u'\n'));
    return Done;
}

} // namespace fragstack
