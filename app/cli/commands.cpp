#include "app/cli/commands.h"

namespace fragstack {

std::span<const Command> commands() {
    static constexpr Command kCommands[] = {
        {"trace",
         QT_TRANSLATE_NOOP("CommandLine", "Shows every step at one pixel, with its numbers."),
         runTrace},
        {"dump",
         QT_TRANSLATE_NOOP("CommandLine",
                           "Prints the final buffers, as one line of JSON for each scene."),
         runDump},
        {"render", QT_TRANSLATE_NOOP("CommandLine", "Saves the picture of target 0."), runRender},
        {"compare",
         QT_TRANSLATE_NOOP(
             "CommandLine",
             "Runs scenes on the CPU and the GPU, and counts the samples that differ."),
         runCompare},
        {"check",
         QT_TRANSLATE_NOOP("CommandLine",
                           "Lists the errors and warnings in scenes and lesson folders."),
         runCheck},
        {"quiz", QT_TRANSLATE_NOOP("CommandLine", "Generates questions, with their answers."),
         runQuiz},
        {"lessons", QT_TRANSLATE_NOOP("CommandLine", "Lists the lessons of the course."),
         runLessons},
        {"code",
         QT_TRANSLATE_NOOP("CommandLine",
                           "Prints each state of a scene as code for a graphics API."),
         runCode},
        {"check-computer",
         QT_TRANSLATE_NOOP("CommandLine", "Runs built-in scenes on this computer's GPU, and "
                                          "reports what agrees and what it lacks."),
         runCheckComputer},
    };
    return kCommands;
}

const Command* takeCommand(QStringList& arguments) {
    qsizetype at = 0;
    if (arguments.value(0) == u"--lang")
        at = 2;
    else if (arguments.value(0).startsWith(u"--lang="))
        at = 1;
    for (const Command& command : commands()) {
        if (arguments.value(at) == QLatin1String(command.name)) {
            arguments.removeAt(at);
            return &command;
        }
    }
    return nullptr;
}

QString peekOption(const QStringList& arguments, const QString& name) {
    const QString flag = "--" + name;
    QString value;
    for (qsizetype i = 0; i < arguments.size() && arguments[i] != u"--"; ++i) {
        if (arguments[i] == flag)
            value = arguments.value(i + 1);
        else if (arguments[i].startsWith(flag + u'='))
            value = arguments[i].mid(flag.size() + 1);
    }
    return value;
}

} // namespace fragstack
