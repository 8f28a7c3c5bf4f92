#pragma once

#include "core/scene/scene.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <exception>

namespace fragstack {

enum ExitStatus : std::uint8_t { Done = 0, BadInput = 1, WrongUsage = 2, GpuCannotRun = 3 };

/// Ends a command: the message goes to standard error.
struct CommandFailure : std::exception {
    CommandFailure(ExitStatus exitStatus, QString why)
        : status(exitStatus), message(std::move(why)) {}
    ExitStatus status;
    QString message;
};

/// One run of a command: its arguments, and where its results and messages go.
class Invocation {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)

public:
    Invocation(QString command, QString summary, QStringList arguments);

    void addOption(const QCommandLineOption& option) { m_options << option; }
    /// `operands` is their line in the help, such as "SCENE...". Throws a CommandFailure for wrong
    /// usage, and after answering --help. Every command takes --help and --lang.
    QStringList parse(const QString& operands, int fewest, int most);

    bool has(const QString& option) const { return m_parser.isSet(option); }
    QString value(const QString& option) const { return m_parser.value(option); }
    QString required(const QString& option) const;
    /// The value's position in `choices`, ignoring case.
    int choice(const QString& option, const QStringList& choices) const;
    qint64 integer(const QString& option, qint64 lowest, qint64 highest) const;
    /// Two whole numbers, as in "3,4" or "800x600".
    std::array<int, 2> pair(const QString& option, QChar separator) const;
    [[noreturn]] void failUsage(const QString& why) const;

private:
    QString helpText(const QString& operands) const;

    QString m_command;
    QString m_summary;
    QStringList m_arguments;
    QList<QCommandLineOption> m_options;
    QCommandLineParser m_parser;
};

/// A line on standard output, in UTF-8.
void printResult(const QString& line);
void printResult(std::string_view utf8Line);
/// A line on standard error.
void printMessage(const QString& line);

/// Prints the scene's warnings. Throws a CommandFailure with its errors if it cannot be run.
Scene loadRunnableScene(const QString& path);

/// Bad input counts for more than a GPU that cannot run a scene.
ExitStatus worse(ExitStatus a, ExitStatus b);

} // namespace fragstack
