#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/text/carried_files.h"
#include "app/text/language.h"
#include "app/window/thread_exit.h"
#include "app/window/wayland_seat.h"

#include <QApplication>
#include <QLocale>

#include <cstdio>
#include <memory>

using namespace fragstack;

namespace {

bool hasDisplay() {
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
    return true;
#else
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#endif
}

/// Qt aborts if it cannot reach a display. With this list it falls back, and that is reported.
QByteArray platformsToTry(bool prefersX11) {
    QByteArrayList platforms;
    if (!qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        platforms << "wayland";
    if (!qEnvironmentVariableIsEmpty("DISPLAY"))
        platforms.insert(prefersX11 ? 0 : platforms.size(), "xcb");
    return (platforms << "offscreen").join(';');
}

/// Only the window and the GPU engine connect to a display. A PDF or a screenshot can do without.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv, const Command* command,
                                                  const QStringList& arguments) {
    const auto optionIs = [&](const char* name, QStringView value) {
        return peekOption(arguments, name).compare(value, Qt::CaseInsensitive) == 0;
    };
    const bool onlyAsks = arguments.contains(u"--help") || arguments.contains(u"-h") ||
                          arguments.contains(u"--version");
    const bool draws = !command || command->run == runCompare || command->run == runCheckComputer ||
                       optionIs("engine", u"gpu");
    const bool needsOnlyFonts = optionIs("format", u"pdf") ||
                                (!hasDisplay() && !peekOption(arguments, "screenshot").isEmpty());
    if (!needsOnlyFonts && (!draws || onlyAsks || !hasDisplay()))
        return std::make_unique<QCoreApplication>(argc, argv);
    // On Windows, the offscreen platform does not see the system's fonts.
    if (needsOnlyFonts && QSysInfo::kernelType() != u"winnt")
        qputenv("QT_QPA_PLATFORM", "offscreen");
    else if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && QSysInfo::kernelType() == u"linux")
        qputenv("QT_QPA_PLATFORM", platformsToTry(command != nullptr));
    copeWithoutWaylandSeat();
    auto application = std::make_unique<QApplication>(argc, argv);
    addCarriedFonts();
    return application;
}

QString chosenLanguage(const QStringList& arguments) {
    const QString asked = peekOption(arguments, "lang");
    return bestLanguage(asked.isEmpty() ? QLocale::system().uiLanguages() : QStringList{asked});
}

} // namespace

int main(int argc, char** argv) {
    prepareThreadExits();
    joinTerminal();
    QStringList arguments;
    for (int i = 1; i < argc; ++i)
        arguments << QString::fromLocal8Bit(argv[i]);
    const Command* command = takeCommand(arguments);
    const std::unique_ptr<QCoreApplication> application =
        makeApplication(argc, argv, command, arguments);
    QCoreApplication::setOrganizationName("Fragstack");
    QCoreApplication::setApplicationName("Fragstack");
    QCoreApplication::setApplicationVersion(FRAGSTACK_VERSION);

    // Only now are the arguments decoded properly on every system, and Qt's own taken out.
    arguments = QCoreApplication::arguments().mid(1);
    takeCommand(arguments);
    setLanguage(chosenLanguage(arguments));
    try {
        Invocation call = command ? Invocation(QStringLiteral("fragstack ") + command->name,
                                               Invocation::tr(command->summary), arguments)
                                  : Invocation("fragstack", windowSummary(), arguments);
        const ExitStatus status = command ? command->run(call) : runWindow(call);
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
            throw CommandFailure(BadInput, Invocation::tr("The results could not be written."));
        return status;
    } catch (const CommandFailure& failure) {
        if (!failure.message.isEmpty())
            printMessage(failure.message);
        return failure.status;
    } catch (const std::bad_alloc&) {
        printMessage(Invocation::tr("There is not enough memory for this."));
        return BadInput;
    }
}
