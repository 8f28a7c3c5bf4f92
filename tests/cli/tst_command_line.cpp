#include "tests/support/program.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace fragstack::test;

// X11 has a Display too.
constexpr auto kWithDisplay = fragstack::test::Display::Inherited;
constexpr auto kNoDisplay = fragstack::test::Display::None;

class CommandLineTest : public QObject {
    Q_OBJECT

    static QJsonObject parsed(const QString& line) {
        return QJsonDocument::fromJson(line.toUtf8()).object();
    }

    Scratch m_folder;
    QString m_practice = sourcePath("app/gallery/scenes/practice.json");
    QString m_bad = m_folder.write("bad.json", "{\n\"samples\": 3}");

private slots:
    void traceShowsEveryStepWithoutADisplay() {
        const ProgramRun run = runProgram({"trace", m_practice});
        QCOMPARE(run.status, 0);
        QVERIFY(run.out.contains("f4: 0.8 < 0.6 is false"));
        QVERIFY(run.out.contains("(0, 0.5, 1, 1)"));
        QVERIFY(
            run.out.endsWith("At the end: colour (0.5, 0.25, 0.5, 1), depth 0.2, stencil 0.\n"));
        QVERIFY(
            runProgram({"trace", m_practice, "--pixel", "0,0"}).out.contains("f3: not covered"));

        const QJsonObject trace = parsed(runProgram({"trace", "--json", m_practice}).out);
        QCOMPARE(trace["fragments"][1]["samples"][0]["outcome"], "depthFailed");
        QCOMPARE(trace["fragments"][2]["samples"][0]["targets"][0]["result"],
                 QJsonArray({0, 0.5, 1, 1}));
    }

    void dumpPrintsWhatIsStoredOnBothEngines() {
        const QString scene = m_folder.write(
            "dump.json", "{\"samples\": 4, \"depthStencil\": {\"format\": \"D32_FLOAT\"},\n"
                         "            \"targets\": [null, {\"format\": \"R32_FLOAT\", \"clear\": "
                         "[-0.0, 0, 0]}, {\"format\": \"R16G16B16A16_SINT\"}],\n"
                         "            \"draws\": [{\"outputs\": [null, [0.1, 0, 0], [-5, 2.5, 1e9, "
                         "0]], \"depth\": 0.25, \"state\": {\"SampleMask\": 1}}]}");
        for (const char* engine : {"cpu", "gpu"}) {
            QCOMPARE(
                runProgram({"dump", "--engine", engine, scene}, kWithDisplay).out,
                R"({"size": [1, 1], "samples": 4, "targets": [null, {"format": "R32_FLOAT", "values": [[0.10000000149011612, null, null, null], )"
                "[-0.0, null, null, null], [-0.0, null, null, null], [-0.0, null, null, null]], "
                "\"resolved\": [[0.02500000037252903, null, null, null]]}, "
                R"({"format": "R16G16B16A16_SINT", "values": [[-5, 2, 32767, 0], [0, 0, 0, 1], [0, 0, 0, 1], [0, 0, 0, 1]]}], )"
                R"("depth": [0.25, 1, 1, 1], "stencil": null})"
                "\n");
        }
    }

    void laterScenesRunAfterABadOne() {
        const ProgramRun run = runProgram({"dump", m_bad, m_practice});
        QCOMPARE(run.status, 1);
        QVERIFY(parsed(run.out.section(u'\n', 0, 0))["error"].toString().contains(
            "bad.json:2: error: samples"));
        QCOMPARE(parsed(run.out.section(u'\n', 1, 1))["size"].toArray(), QJsonArray({64, 48}));
    }

    void aDumpsErrorMentionsTheGuessedEncoding() {
        const QString path = m_folder.write("legacy.json", "{\"title\": \"\xE9\\\"}");
        QVERIFY(parsed(runProgram({"dump", path}).out)["error"].toString().contains("not Unicode"));
    }

    void renderSavesAnOpaquePicture() {
        for (const char* engine : {"cpu", "gpu"}) {
            const QString path = m_folder.filePath(QString("ภาพ-%1.png").arg(engine));
            QCOMPARE(
                runProgram({"render", m_practice, "-o", path, "--engine", engine}, kWithDisplay)
                    .status,
                0);
            const QImage image(path);
            QCOMPARE(image.size(), QSize(64, 48));
            QVERIFY(!image.hasAlphaChannel());
            const QColor pixel = image.pixelColor(32, 24);
            QVERIFY(std::abs(pixel.red() - 128) <= 1 && pixel.green() == 64 &&
                    std::abs(pixel.blue() - 128) <= 1);
        }
    }

    void compareAndCheckReport() {
        const ProgramRun compared = runProgram({"compare", m_practice}, kWithDisplay);
        QCOMPARE(compared.status, 0);
        QVERIFY(compared.out.contains("0 of 3072 samples differ"));
        const ProgramRun warned = runProgram(
            {"check", m_folder.write("warn.json", R"({"draws": [{"state": {"SampleMask": 0}}]})")});
        QCOMPARE(warned.status, 0);
        QVERIFY(warned.out.contains("warn.json:1: warning: draws[0].state.SampleMask"));
        QCOMPARE(runProgram({"check", m_practice, m_bad}).status, 1);
    }

    void aWonSignInAKoreanFileIsNoBadEscape() {
        const QString path =
            m_folder.write("won.json", "{\"draws\": [{\"name\": \"\xC0\xAF\\\xB8\xAE\"}]}");
        QVERIFY(runProgram({"trace", path, "--lang", "ko"}).out.contains("유₩리"));
    }

    void withoutAGpuTheStatusIsThree() {
        const ProgramRun run = runProgram({"dump", "--engine", "gpu", m_practice});
        QCOMPARE(run.status, 3);
        QVERIFY(parsed(run.out)["unsupported"].toString().contains("OpenGL"));
        QCOMPARE(
            runProgram({"compare", m_practice}, kNoDisplay, {"QT_QPA_PLATFORM=offscreen"}).status,
            3);
    }

    void aDisplayThatIsGoneIsNoCrash() {
        QCOMPARE(runProgram({"compare", m_practice}, kNoDisplay,
                            {"DISPLAY=" + m_folder.filePath("gone:0")})
                     .status,
                 3);
        QCOMPARE(runProgram({}, kNoDisplay, {"DISPLAY=" + m_folder.filePath("gone:0")}).status, 1);
        QCOMPARE(runProgram({"compare", m_practice}, kNoDisplay,
                            {"WAYLAND_DISPLAY=" + m_folder.filePath("gone")})
                     .status,
                 3);
        QCOMPARE(runProgram({"--screenshot", m_folder.filePath("headless.png")}).status, 0);
    }

    void wrongUsageIsTwo() {
        for (const QStringList& arguments :
             QList<QStringList>{{"trace"},
                                {"trace", m_practice, m_practice},
                                {"trace", m_practice, "--pixel", "3"},
                                {"dump", "--engine", "tpu", m_practice},
                                {"render", m_practice},
                                {"check", "--lang", "fr", m_practice},
                                {"--size", "big"},
                                {"--nonsense"},
                                {"tarce"}}) {
            const ProgramRun run = runProgram(arguments);
            QVERIFY2(run.status == 2 && run.out.isEmpty() && !run.err.isEmpty(),
                     qPrintable(arguments.join(u' ')));
        }
    }

    void everyCommandHasHelp() {
        const ProgramRun overview = runProgram({"--help"});
        for (const QString command :
             {"trace", "dump", "render", "compare", "check", "lessons", "quiz", "code"}) {
            QVERIFY2(overview.out.contains("\n  " + command + u' '), qPrintable(command));
            const ProgramRun run = runProgram({command, "--help"});
            QVERIFY(run.status == 0 && run.out.startsWith("Usage: fragstack " + command) &&
                    run.out.contains("--lang"));
        }
        QVERIFY(runProgram({"--version"}).out.startsWith("fragstack 0."));
    }

    void aScreenshotShowsTheSceneWithOrWithoutOpenGl() {
        const QString scene = m_folder.write(
            "green.json",
            "{\"size\": [400, 300], \"draws\": [{\"color\": \"#00C864\", \"depth\": 0.1},\n"
            "            {\"color\": [1, 0, 0], \"depth\": 0.05, \"state\": {\"BlendState\": "
            "{\"RenderTarget\": [{\"RenderTargetWriteMask\": \"R\"}]}}}]}");
        for (const QStringList& environment : QList<QStringList>{
                 {}, {"QT_QPA_PLATFORM=offscreen"}, {"QT_XCB_GL_INTEGRATION=none"}}) {
            const QString path = m_folder.filePath("window.png");
            QFile::remove(path);
            const ProgramRun run = runProgram({scene, "--size", "1100x780", "--screenshot", path},
                                              kWithDisplay, environment);
            QVERIFY2(run.status == 0, qPrintable(run.err));
            const QImage image = QImage(path).convertToFormat(QImage::Format_RGB32);
            QCOMPARE(image.size(), QSize(1100, 780));
            const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
            QVERIFY(std::count(pixels, pixels + 1100 * 780, qRgb(255, 200, 100)) > 20'000);
        }
        QCOMPARE(
            runProgram({m_bad, "--screenshot", m_folder.filePath("bad.png")}, kWithDisplay).status,
            1);
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "tst_command_line.moc"
