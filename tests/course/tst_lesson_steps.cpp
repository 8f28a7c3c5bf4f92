#include "core/course/lesson_reader.h"
#include "core/course/prediction.h"
#include "core/scene/writer.h"
#include "tests/support/scenes.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

LessonStep stepOn(const Scene& scene, const std::string& members) {
    const std::string text =
        R"({"lesson": 1, "id": "l", "steps": [{"id": "s", "scene": "s", )" + members + "}]}";
    return readLesson(text, [&](const std::string&) { return scene; }).steps.at(0);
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
            stepOn(scene, R"("change": {"a": {"rect": [3, 1, -2, 2], "coverage": null}})").scene));
        QVERIFY(std::get<Rect>(reopened.draws[0].figure) == (Rect{1, 1, 2, 2}));
        QVERIFY(reopened.draws[0].face == Face::Back && !reopened.draws[0].shader.coverage);
    }

    void theDrawsOwnFateJoinsAListThatOffersAPartOfIt() {
        const Scene scene =
            sceneFrom(R"({"draws": [{"face": "back", "state": {"ScissorRect": [1, 1, 2, 2]}}]})");
        const LessonStep step =
            stepOn(scene, R"("predict": {"ask": "fate", "fates": ["written", "scissored"]})");
        QCOMPARE(rightAnswer(step), Values{2});
        QCOMPARE(step.prediction->fates.at(2), Outcome::Culled);
    }
};

QTEST_GUILESS_MAIN(LessonStepsTest)
#include "tst_lesson_steps.moc"
