#include "app/files/scene_file.h"
#include "core/render/renderer.h"
#include "core/scene/writer.h"
#include "core/verify/random_scene.h"
#include "tests/support/program.h"
#include "tests/support/scenes.h"

#include <QJsonDocument>
#include <QTest>

#include <cmath>

using namespace fragstack;
using namespace fragstack::test;

class SceneWriterTest : public QObject {
    Q_OBJECT

private slots:
    void defaultsAreLeftOutAndAColourStaysOnOneLine() {
        const Scene scene = sceneFrom("{\"samples\": 1, \"targets\": [{\"clear\": [0, 0, 0]}], "
                                      "\"size\": [2, 1], \"title\": \"유리 \\\"a\\\"\",\n"
                                      "            \"draws\": [{\"depth\": 0.5, \"color\": [0.1, "
                                      "0.6, 1, 1], \"state\": {\"SampleMask\": -1}}]}");
        QCOMPARE(writeScene(scene).c_str(), "{\n"
                                            "  \"fragstack\": 1,\n"
                                            "  \"title\": \"유리 \\\"a\\\"\",\n"
                                            "  \"size\": [2, 1],\n"
                                            "  \"draws\": [{\"color\": [0.1, 0.6, 1, 1]}]\n"
                                            "}\n");
    }

    void aSavedSceneDrawsTheSameAndSavesToTheSameBytes() {
        for (std::uint32_t seed = 0; seed < 300; ++seed) {
            const Scene scene = randomScene(seed, Features::All);
            const std::string saved = writeScene(scene);
            const Scene reopened = sceneFrom(saved);
            QCOMPARE(writeScene(reopened), saved);
            QVERIFY(render(reopened) == render(scene));
        }
    }

    void nanAndNegativeZeroSurvive() {
        Scene scene;
        scene.framebuffer.targets[0]->clear = {-0.0F, 0, 0, 1};
        scene.draws.push_back({.shader = {{Color{NAN, INFINITY, 1e-45F, 1}}}});
        const Scene reopened = sceneFrom(writeScene(scene));
        QVERIFY(std::signbit(reopened.framebuffer.target(0)->clear[0]));
        const Color color = reopened.draws[0].mainColor();
        QVERIFY(std::isnan(color[0]) && color[1] == INFINITY && color[2] == 1e-45F);
    }

    // The sample is never edited: it stands for the files that users have.
    void theFrozenVersion1SampleOpensWhole() {
        const QString path = sourcePath("tests/files/frozen/scene-v1.json");
        const SceneFile file = loadScene(path);
        QVERIFY(file.usable());
        const QByteArray allButOneDefault = readAll(path).replace(R"("LogicOpEnable": false,)", "");
        QCOMPARE(QJsonDocument::fromJson(writeScene(*file.scene).c_str()),
                 QJsonDocument::fromJson(allButOneDefault));
        QCOMPARE(finalSample(*file.scene).stencil, 9U);
    }
};

QTEST_GUILESS_MAIN(SceneWriterTest)
#include "tst_scene_writer.moc"
