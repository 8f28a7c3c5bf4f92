#include "tests/support/program.h"

#include <QImage>
#include <QProcess>
#include <QTest>

using namespace fragstack::test;

// The program on a headless Weston, with no X server to fall back on.
class WaylandTest : public QObject {
    Q_OBJECT

    ProgramRun run(const QStringList& arguments, const QStringList& more = {}) const {
        return runProgram(
            arguments, fragstack::test::Display::None,
            more + QStringList{"WAYLAND_DISPLAY=weston", "XDG_RUNTIME_DIR=" + m_folder.path()});
    }

    Scratch m_folder;
    QProcess m_weston;

private slots:
    void initTestCase() {
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(m_folder.path()));
        m_weston.start("weston", {"--backend=headless-backend.so", "--socket=weston", "--no-config",
                                  "--use-pixman", "--width=1366", "--height=768", "--idle-time=0"});
        QTRY_VERIFY2_WITH_TIMEOUT(QFile::exists(m_folder.filePath("weston")),
                                  m_weston.readAllStandardError(), 60'000);
    }

    void cleanupTestCase() {
        m_weston.terminate();
        m_weston.waitForFinished();
    }

    void theWindowOpensOnTheGpuUnderBothRenderLoops() {
        for (const QString loop : {"basic", "threaded"}) {
            const QString path = m_folder.filePath(loop + ".png");
            const ProgramRun window =
                run({"--screenshot", path}, {"QSG_RENDER_LOOP=" + loop, "QSG_INFO=1"});
            QVERIFY2(window.status == 0 && window.err.contains(loop + " render loop") &&
                         window.err.contains("OpenGL"),
                     qPrintable(window.err));
            const QImage picture(path);
            QVERIFY(picture.width() > 1200 && picture.width() <= 1366 && picture.height() <= 768);
            QVERIFY(!picture.allGray());
        }
    }

    void theGpuAgrees() {
        const ProgramRun compared = run({"compare", sourcePath("app/gallery/scenes/mirror.json")});
        QVERIFY2(compared.status == 0, qPrintable(compared.out + compared.err));
    }
};

QTEST_GUILESS_MAIN(WaylandTest)
#include "tst_wayland.moc"
