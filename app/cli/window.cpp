#include "app/cli/commands.h"
#include "app/course/course.h"
#include "app/course/lesson_path.h"
#include "app/files/image_file.h"
#include "app/files/scene_file.h"
#include "app/models/shell/app.h"
#include "app/text/language.h"
#include "app/window/main_window.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QQuickWindow>

namespace fragstack {
namespace {

QSize askedSize(const Invocation& call) {
    if (!call.has("size"))
        return {};
    const auto [width, height] = call.pair("size", u'x');
    if (std::min(width, height) < 320 || std::max(width, height) > 8192)
        call.failUsage(Invocation::tr("Each side of the window must be from 320 to 8192 pixels."));
    return {width, height};
}

/// A script that names a bad file has to hear of it; a person sees it in the window as well.
bool reportIfBad(const QString& path) {
    if (path.isEmpty())
        return false;
    const std::optional<QString> folder = lessonFolderAt(path);
    const QStringList errors =
        folder ? loadLessonFolder(*folder, Scrutiny::Play).errors : loadScene(path).failures();
    if (!errors.isEmpty())
        printMessage(errors.join(u'\n'));
    return !errors.isEmpty();
}

} // namespace

QString windowSummary() {
    QStringList lines{
        Invocation::tr(
            "Opens the window, which teaches the GPU's depth test, stencil test and blending."),
        {},
        Invocation::tr("Commands, each with its own --help:")};
    for (const Command& command : commands())
        lines << "  " + QString(command.name).leftJustified(16) + Invocation::tr(command.summary);
    return lines.join(u'\n');
}

ExitStatus runWindow(Invocation& call) {
    call.addOption({"lesson", Invocation::tr("Opens a lesson of the course."), "ID"});
    call.addOption({"present", Invocation::tr("Starts in presenter mode.")});
    call.addOption({"size", Invocation::tr("The window's size."), "WxH"});
    call.addOption(
        {"screenshot", Invocation::tr("Saves the settled window, and quits."), "OUT.png"});
    call.addOption({"version", Invocation::tr("Shows the version.")});
    const QString path = call.parse("[SCENE | LESSON_FOLDER]", 0, 1).value(0);
    if (call.has("version")) {
        printResult("fragstack " + QCoreApplication::applicationVersion());
        return Done;
    }
    const QSize size = askedSize(call);
    const bool takesPicture = call.has("screenshot");
    if (!path.isEmpty() && !QFileInfo::exists(path) && !path.contains(u'.') && !path.contains(u'/'))
        call.failUsage(Invocation::tr("“%1” is neither a command nor a file.").arg(path));
    if (call.has("lesson") && findLesson(call.value("lesson")) < 0 &&
        call.value("lesson") != kLectureId)
        //: Keep “fragstack lessons”: it is a command.
        call.failUsage(
            Invocation::tr("The course has no lesson “%1”. “fragstack lessons” lists them.")
                .arg(call.value("lesson")));
    // The language decides the code page of a file that is not Unicode.
    if (!call.has("lang"))
        setLanguage(Preferences::storedLanguage());
    const bool badFile = reportIfBad(path);
    if (badFile && takesPicture)
        return BadInput;
    const bool fellBack = QGuiApplication::platformName() == u"offscreen" &&
                          qEnvironmentVariable("QT_QPA_PLATFORM") != u"offscreen";
    if (!qobject_cast<QGuiApplication*>(QCoreApplication::instance()) ||
        (fellBack && !takesPicture))
        throw CommandFailure(BadInput,
                             Invocation::tr("There is no display to open the window on."));

    MainWindow::chooseGraphics();
    MainWindow main;
    App& app = main.app();
    app.setPlainStart(path.isEmpty() && !call.has("lesson") && !call.has("present"));
    if (!path.isEmpty() && !badFile)
        app.openPath(path);
    if (call.has("lesson"))
        app.openLesson(call.value("lesson"));
    app.setPresenting(call.has("present"));
    QQuickWindow* window = main.open(size);
    if (!window)
        throw CommandFailure(
            BadInput,
            Invocation::tr("The interface could not be loaded. A Qt Quick module may be missing."));
    if (badFile)
        app.openPath(path);
    if (!takesPicture) {
        app.files()->offerRecovery();
        return QGuiApplication::exec() == 0 ? Done : BadInput;
    }
    main.settle();
    if (const std::optional<QString> failure =
            savePng(call.value("screenshot"), window->grabWindow()))
        throw CommandFailure(BadInput, *failure);
    return Done;
}

} // namespace fragstack
