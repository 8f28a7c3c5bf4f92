#include "core/course/lesson_fault.h"
#include "core/course/lesson_reader.h"
#include "core/course/prediction.h"
#include "core/scene/writer.h"
#include "tests/support/scenes.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

Lesson lessonOn(const Scene& scene, const std::string& steps) {
    return readLesson(R"({"lesson": 1, "id": "l", "steps": [)" + steps + "]}",
                      [&](const std::string&) { return scene; });
}

LessonStep stepOn(const Scene& scene, const std::string& members) {
    return lessonOn(scene, R"({"id": "s", "scene": "s", )" + members + "}").steps.at(0);
}

} // namespace

class LessonStepsTest : public QObject {
    Q_OBJECT

private slots:
    void aDrawIsJudgedByAllItsFragments() {
        const Scene scene = sceneFrom(R"({"draws": [{"depth": 0.9}, {"triangles": [
            [[0, 0, 0.2], [3, 0, 0.2], [0, 3, 0.2]], [[0, 0, 0.8], [3, 0, 0.8], [0, 3, 0.8]]]}]})");
        QCOMPARE(rightAnswer(stepOn(scene, R"("predict": "winner")")), Values{1});
        // "Written" is the first fate on offer.
        QCOMPARE(rightAnswer(stepOn(scene, R"("predict": "fate")")), Values{0});
    }

    void samplesAreCountedAcrossASeam() {
        const Scene scene = sceneFrom(R"({"samples": 4, "draws": [{"triangles": [
            [[0, 0, 0.5], [1, 0, 0.5], [0, 1, 0.5]], [[1, 0, 0.5], [1, 1, 0.5], [0, 1, 0.5]]]}]})");
        QCOMPARE(rightAnswer(stepOn(scene, R"("predict": "samples")")), Values{4});
    }

    void drawsOfOneNameAreToldApart() {
        const Scene scene =
            sceneFrom(R"({"draws": [{"name": "a", "depth": 0.2}, {"name": "a", "depth": 0.8}]})");
        QCOMPARE(rightAnswer(stepOn(scene, R"("predict": "fate")")), Values{1});
    }

    void aChangedSceneCanBeSavedAndOpened() {
        const Scene scene = sceneFrom(R"({"draws": [{"name": "a", "coverage": 1}]})");
        const Scene reopened = sceneFrom(writeScene(
            stepOn(scene, R"("change": {"a": {"rect": [3, 3, -2, -2], "coverage": null}})").scene));
        QVERIFY(std::get<Rect>(reopened.draws[0].figure) == (Rect{1, 1, 2, 2}));
        QVERIFY(!reopened.draws[0].shader.coverage);
    }

    void stepsThatTogetherHoldTooMuchAreRefused() {
        Scene scene;
        scene.framebuffer.depthStencil->stencilPatches.resize(600'000);
        std::string steps;
        for (int i = 0; i < kMaxLessonSteps; ++i)
            steps += R"({"scene": "s", "id": )" + ('"' + std::to_string(i)) + "\"},";
        try {
            lessonOn(scene, steps);
            QFAIL("it was read");
        } catch (const LessonFault& fault) {
            QCOMPARE(fault.problem, LessonProblem::ScenesTooLarge);
        }
    }
};

QTEST_GUILESS_MAIN(LessonStepsTest)
#include "tst_lesson_steps.moc"
