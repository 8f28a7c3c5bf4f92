#include "tests/support/program.h"
#include "tests/support/says.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

using namespace fragstack::test;

// The program itself, on drivers that are not the one at hand. See stand_in_driver.cpp.
class OtherGpusTest : public QObject {
    Q_OBJECT

    static QStringList standIn(const QString& kind) {
        // Qt's cache would hand one stand-in the shaders of another.
        return {"LD_PRELOAD=" FRAGSTACK_STAND_IN_DRIVER, "FRAGSTACK_STAND_IN=" + kind,
                "QT_DISABLE_SHADER_DISK_CACHE=1",
                "ASAN_OPTIONS=detect_leaks=0:verify_asan_link_order=0"};
    }

    /// macOS stops at 4.1, and has only forward-compatible contexts.
    static QStringList openGl41() {
        return {"MESA_GL_VERSION_OVERRIDE=4.1FC", "MESA_GLSL_VERSION_OVERRIDE=410",
                "MESA_EXTENSION_OVERRIDE=-GL_ARB_clip_control -GL_ARB_polygon_offset_clamp "
                "-GL_EXT_polygon_offset_clamp -GL_ARB_stencil_texturing -GL_ARB_compute_shader"};
    }

    /// The scene may leave the quotes off its names, and use single ones elsewhere.
    ProgramRun run(const QStringList& command, const QByteArray& scene,
                   const QStringList& driver) const {
        const QString json =
            QString(scene).replace(QRegularExpression("(\\w+):"), "'\\1':").replace(u'\'', u'"');
        return runProgram(command + QStringList{m_folder.write("scene.json", json.toUtf8())},
                          Display::Inherited, driver);
    }

    QList<double> redsOnGpu(const QByteArray& scene, const QStringList& driver) const {
        const ProgramRun dump = run({"dump", "--engine", "gpu"}, scene, driver);
        QList<double> reds;
        for (const QJsonValue color :
             QJsonDocument::fromJson(dump.out.toUtf8())["targets"][0]["values"].toArray())
            reds << color[0].toDouble();
        return reds;
    }

    Scratch m_folder;

private slots:
    void samplesKeepDirect3DsNumbersInAnyOrder() {
        for (const char* order : {"order", "rotated"}) {
            const auto reds = [&](const QByteArray& draw) {
                return redsOnGpu("{samples: 4, draws: [{" + draw + "}]}", standIn(order));
            };
            // Only sample 1 lies in the right quarter of a pixel.
            QCOMPARE(reds("rect: [0.75, 0, 1, 1]"), QList<double>({0, 255, 0, 0}));
            QCOMPARE(reds("rect: [0.5, 0, 1, 1], coverage: 3"), QList<double>({0, 255, 0, 0}));
            QCOMPARE(reds("rect: [0.5, 0, 1, 1], state: {SampleMask: 12}"),
                     QList<double>({0, 0, 0, 255}));
        }
    }

    void float16InputsAreNoFault() {
        const QByteArray scene =
            "{targets: [{format: 'R16G16B16A16_FLOAT', clear: [1, 1, 1, 1]}], draws: [{color: [0, "
            "0, 0, 0.95], state: {BlendState: {RenderTarget: [{BlendEnable: true, SrcBlend: "
            "'SRC_ALPHA', DestBlend: 'INV_SRC_ALPHA'}]}}}]}";
        // 0.95 becomes 1945 / 2048, which leaves 103 / 2048: ten steps above 0.05.
        QCOMPARE(redsOnGpu(scene, standIn("float16")), QList<double>{103.0 / 2048});
        const ProgramRun compared = run({"compare"}, scene, standIn("float16"));
        QVERIFY2(compared.status == 0, qPrintable(compared.out));
        // The allowance hides no real fault: 0.5 for 0.475 is far outside it.
        const QByteArray grey = QByteArray(scene).replace("color: [0,", "color: [0.5,");
        QCOMPARE(run({"compare"}, grey, standIn("faulty")).status, 1);
    }

    void aConformingGpuPassesTheCheck_data() {
        QTest::addColumn<QStringList>("driver");
        QTest::newRow("another order") << standIn("rotated");
        QTest::newRow("float16 inputs") << standIn("float16");
        QTest::newRow("OpenGL 4.1") << openGl41();
    }
    void aConformingGpuPassesTheCheck() {
        QFETCH(QStringList, driver);
        const ProgramRun check = runProgram({"check-computer"}, Display::Inherited, driver);
        QVERIFY2(check.status == 0, qPrintable(check.out + check.err));
        const QRegularExpressionMatch ran =
            QRegularExpression("that it can run: (\\d+) of 343").match(check.out);
        QVERIFY2(ran.captured(1).toInt() >= 270, qPrintable(check.out));
        QVERIFY(!check.out.contains("standard pattern"));
        if (driver == openGl41())
            QVERIFY2(check.out.contains("OpenGL 4.1") &&
                         check.out.contains("cannot clamp the depth bias"),
                     qPrintable(check.out));
    }

    void aFaultyGpuIsCaughtAndNamed() {
        const ProgramRun check =
            runProgram({"check-computer"}, Display::Inherited, standIn("faulty"));
        QCOMPARE(check.status, 1);
        QVERIFY2(check.out.startsWith("This GPU differs from the CPU engine on ") &&
                     check.out.contains("\n- alpha-blending: The largest difference is at pixel") &&
                     check.out.contains("\nDriver: "),
                 qPrintable(check.out));
    }

    void withoutOpenGl33TheCheckSaysSo() {
        const QStringList old{"MESA_GL_VERSION_OVERRIDE=2.1"};
        for (const Display display : {Display::None, Display::Inherited}) {
            const ProgramRun check = runProgram({"check-computer"}, display, old);
            QCOMPARE(check.status, 3);
            QVERIFY(check.out.startsWith("OpenGL 3.3 is not available here"));
        }
    }
};

QTEST_GUILESS_MAIN(OtherGpusTest)
#include "tst_other_gpus.moc"
