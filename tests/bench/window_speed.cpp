#include "app/gallery/gallery.h"
#include "app/models/frame/frame_model.h"
#include "app/models/pixel/fragment_model.h"
#include "app/models/pixel/history_model.h"
#include "app/models/pixel/side_model.h"
#include "app/models/pixel/step_model.h"
#include "app/models/settings/settings_model.h"
#include "app/models/settings/state_model.h"
#include "core/scene/edits.h"
#include "tests/bench/measure.h"
#include "tests/support/program.h"
#include "tests/ui/driver.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTest>

namespace fragstack::bench {
namespace {

using test::Driver;

/// Linux only; 0 elsewhere.
double residentMegabytes() {
    QFile status("/proc/self/status");
    return status.open(QIODevice::ReadOnly) ? QRegularExpression("VmRSS:\\s*(\\d+)")
                                                      .match(status.readAll())
                                                      .captured(1)
                                                      .toDouble() /
                                                  1000
                                            : 0;
}

/// From launching the real program until Qt Quick logs its first finished frame.
double startTime() {
    const test::Scratch home;
    return medianMilliseconds(5, [&] {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_LOGGING_RULES", "qt.scenegraph.time.renderloop=true");
        environment.insert("XDG_CONFIG_HOME", home.path());
        environment.insert("XDG_DATA_HOME", home.path());
        QProcess program;
        program.setProcessEnvironment(environment);
        program.setProcessChannelMode(QProcess::MergedChannels);
        program.start(QCoreApplication::applicationDirPath() + "/../../fragstack",
                      {"--size", "1440x900"});
        QByteArray log;
        while (!log.contains("frame rendered") && program.waitForReadyRead())
            log += program.readAll();
        if (!log.contains("frame rendered"))
            qFatal("The program ended without a frame: %s", log.constData());
        program.kill();
        program.waitForFinished();
    });
}

/// From the input until the frame that shows it is on the screen.
template <class Input>
double frameTime(const Driver& ui, Input input) {
    int count = 0;
    std::vector<double> times;
    while (times.size() < 61) {
        QEventLoop loop;
        QObject::connect(&ui.window(), &QQuickWindow::frameSwapped, &loop, &QEventLoop::quit,
                         Qt::QueuedConnection);
        times.push_back(millisecondsOf([&] {
            input(++count);
            ui.window().update();
            loop.exec();
        }));
    }
    return median(times);
}

double redrawTime(const Driver& ui) {
    ui.settle();
    return frameTime(ui, [](int) {});
}

double dragTime(const Driver& ui) {
    const QPoint grip = ui.reach("alpha.slider");
    QTest::mousePress(&ui.window(), Qt::LeftButton, {}, grip);
    const double time = frameTime(ui, [&](int frame) {
        QTest::mouseMove(&ui.window(), grip + QPoint(frame % 30 * 3 - 45, 0), 0);
    });
    QTest::mouseRelease(&ui.window(), Qt::LeftButton, {}, grip);
    return time;
}

void setAlpha(Session& session, int number) {
    session.edit([&](Scene& scene) {
        (*scene.draws[2].shader.outputs[0])[kAlpha] = static_cast<float>(number % 97) / 100;
    });
}

/// Every model that the workbench has, with all its rows read, but no QML.
double modelTime(Preferences& preferences) {
    Session session(preferences);
    session.load(galleryScene(kPracticeId));
    session.goTo(2, StepKind::Blend);
    FragmentModel fragments;
    HistoryModel history;
    SideModel side;
    StepModel step;
    StripModel strip;
    StateModel state;
    FrameModel frame;
    SettingsModel settings;
    settings.setKeys({"@fragment", "@blend"});
    for (SessionView* view : std::initializer_list<SessionView*>{&fragments, &history, &side, &step,
                                                                 &strip, &state, &frame, &settings})
        view->setSession(&session);
    int number = 0;
    return medianMilliseconds(501, [&] {
        setAlpha(session, ++number);
        for (const RowModel* rows : {fragments.rows(), history.rows()}) {
            for (int row = 0; row < rows->count(); ++row)
                rows->data(rows->index(row), Qt::UserRole);
        }
    });
}

void measureIdle(const Driver& ui) {
    ui.settle();
    int frames = 0;
    const QObject counter;
    QObject::connect(&ui.window(), &QQuickWindow::frameSwapped, &counter, [&] { ++frames; });
    QTest::qWait(3000);
    report("Redraws in three idle seconds", frames, "frames", 0);
    report("Memory when idle", residentMegabytes(), "MB", 300);
}

void measureGrowth(const Driver& ui) {
    const auto edit = [&](int count) {
        for (int number = 0; number < count; ++number) {
            setAlpha(ui.workbench(), number);
            if (number % 25 == 0)
                ui.redraw();
        }
        ui.settle();
    };
    // The first edits fill the undo history and the caches, which are bounded.
    edit(3000);
    const double before = residentMegabytes();
    edit(10'000);
    report("Growth over 10,000 edits", residentMegabytes() - before, "MB", 2);
}

void measureLongList(const Driver& ui) {
    Scene scene = galleryScene(kPracticeId);
    while (scene.drawCount() < 1000)
        addCard(scene, 0);
    ui.workbench().load(scene);
    ui.workbench().goToDraw(500);
    const double redraw = redrawTime(ui);
    report("1,000 fragments: a step, against a redraw",
           frameTime(ui, [&](int) { ui.workbench().forward(); }) / redraw, "times", 2);
    QQuickItem& list = ui.item("fragmentList");
    report("1,000 fragments: scrolling, against a redraw",
           frameTime(ui,
                     [&](int) {
                         list.setProperty("contentY", list.property("contentY").toDouble() + 30);
                     }) /
               redraw,
           "times", 2);
    report("1,000 fragments: a slider, against a redraw", dragTime(ui) / redraw, "times", 2);
}

} // namespace

void measureWindow() {
    report("Start to first frame", startTime(), "ms", 1000);
    const Driver ui;
    measureIdle(ui);
    report("An edit of the practice, to updated models", modelTime(*ui.app().preferences()), "ms",
           2);
    const double redraw = redrawTime(ui);
    note("An unchanged redraw", redraw, "ms");
    report("A frame of a slider's drag, against a redraw", dragTime(ui) / redraw, "times", 1.5);
    measureGrowth(ui);
    measureLongList(ui);
}

} // namespace fragstack::bench
