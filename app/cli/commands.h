#pragma once

#include "app/cli/command.h"

#include <span>

namespace fragstack {

struct Command {
    const char* name;
    /// In English; translated in the context "CommandLine".
    const char* summary;
    ExitStatus (*run)(Invocation&);
};

std::span<const Command> commands();

/// The command that the arguments start with, if any; --lang may stand before it.
/// Its name is taken out of the list.
const Command* takeCommand(QStringList& arguments);

/// An option's value, found before the application exists to parse it properly.
QString peekOption(const QStringList& arguments, const QString& name);

/// What the program does without a command, and its help, which lists the commands.
ExitStatus runWindow(Invocation& call);
QString windowSummary();

// One file each.
ExitStatus runTrace(Invocation& call);
ExitStatus runDump(Invocation& call);
ExitStatus runRender(Invocation& call);
ExitStatus runCompare(Invocation& call);
ExitStatus runCheck(Invocation& call);
ExitStatus runCheckComputer(Invocation& call);
ExitStatus runQuiz(Invocation& call);
ExitStatus runLessons(Invocation& call);
ExitStatus runCode(Invocation& call);

} // namespace fragstack
