#include "app/cli/command.h"

#include "app/cli/console.h"
#include "app/files/scene_file.h"
#include "app/text/language.h"

#include <cstdio>

namespace fragstack {

Invocation::Invocation(QString command, QString summary, QStringList arguments)
    : m_command(std::move(command)), m_summary(std::move(summary)),
      m_arguments(std::move(arguments)) {}

QStringList Invocation::parse(const QString& operands, int fewest, int most) {
    addOption({"lang", tr("The language of results and messages."), languageCodes().join(u'|')});
    addOption({QStringList{"h", "help"}, tr("Shows this help.")});
    m_parser.addOptions(m_options);
    const bool understood = m_parser.parse(QStringList{m_command} + m_arguments);
    if (has("help")) {
        printResult(helpText(operands));
        throw CommandFailure(Done, {});
    }
    if (!m_parser.unknownOptionNames().isEmpty())
        failUsage(tr("There is no option “%1”.").arg(m_parser.unknownOptionNames().constFirst()));
    if (!understood)
        failUsage(m_parser.errorText());
    if (has("lang"))
        choice("lang", languageCodes());
    QStringList given = m_parser.positionalArguments();
    if (given.size() < fewest)
        failUsage(tr("An argument is missing: %1").arg(operands));
    if (given.size() > most)
        failUsage(tr("There is one argument too many: %1").arg(given[most]));
    return given;
}

QString Invocation::helpText(const QString& operands) const {
    QStringList lines{
        tr("Usage: %1").arg(QStringList{m_command, tr("[options]"), operands}.join(u' ').trimmed()),
        {},
        m_summary,
        {},
        tr("Options:")};
    for (const QCommandLineOption& option : m_options) {
        QStringList names;
        for (const QString& name : option.names())
            names << (name.size() == 1 ? "-" : "--") + name;
        const QString usage = (names.join(u", ") + u' ' + option.valueName()).trimmed();
        lines << "  " + (usage + "  ").leftJustified(32) + option.description();
    }
    return lines.join(u'\n');
}

QString Invocation::required(const QString& option) const {
    if (value(option).isEmpty())
        failUsage(tr("The option --%1 is required.").arg(option));
    return value(option);
}

int Invocation::choice(const QString& option, const QStringList& choices) const {
    const QString given = required(option);
    for (int i = 0; i < choices.size(); ++i) {
        if (choices[i].compare(given, Qt::CaseInsensitive) == 0)
            return i;
    }
    failUsage(tr("--%1 takes one of %2, not “%3”.").arg(option, choices.join(u", "), given));
}

qint64 Invocation::integer(const QString& option, qint64 lowest, qint64 highest) const {
    bool ok = false;
    const qint64 number = required(option).toLongLong(&ok);
    if (!ok || number < lowest || number > highest)
        failUsage(
            tr("--%1 takes a whole number from %2 to %3, not “%4”.")
                .arg(option, QString::number(lowest), QString::number(highest), value(option)));
    return number;
}

std::array<int, 2> Invocation::pair(const QString& option, QChar separator) const {
    const QStringList parts = required(option).toLower().split(separator);
    bool firstOk = false;
    bool secondOk = false;
    const std::array numbers{parts.value(0).toInt(&firstOk), parts.value(1).toInt(&secondOk)};
    if (parts.size() != 2 || !firstOk || !secondOk)
        failUsage(tr("--%1 takes two whole numbers, as in %2, not “%3”.")
                      .arg(option, QString("640") + separator + "480", value(option)));
    return numbers;
}

void Invocation::failUsage(const QString& why) const {
    throw CommandFailure(WrongUsage,
                         why + u'\n' + tr("For help, run: %1").arg(m_command + " --help"));
}

void printResult(std::string_view utf8Line) {
    writeTo(stdout, utf8Line);
    writeTo(stdout, "\n");
}

void printResult(const QString& line) {
    printResult(std::string_view(line.toStdString()));
}

void printMessage(const QString& line) {
    std::fflush(stdout);
    writeTo(stderr, line.toStdString() + '\n');
    std::fflush(stderr);
}

Scene loadRunnableScene(const QString& path) {
    SceneFile file = loadScene(path);
    const QStringList failures = file.failures();
    for (const QString& warning : file.warnings()) {
        if (!failures.contains(warning))
            printMessage(warning);
    }
    if (!file.usable())
        throw CommandFailure(BadInput, failures.join(u'\n'));
    return std::move(*file.scene);
}

ExitStatus worse(ExitStatus a, ExitStatus b) {
    return a == BadInput || b == Done ? a : b;
}

} // namespace fragstack
