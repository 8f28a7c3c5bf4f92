#include "app/progress/progress_store.h"
#include "tests/support/program.h"

#include <QDir>
#include <QLockFile>
#include <QTest>
#include <QThread>

using namespace fragstack;
using namespace fragstack::test;

namespace {

QByteArray firstVersion() {
    return readAll(sourcePath("tests/quiz/progress_v1.json"));
}

} // namespace

class ProgressTest : public QObject {
    Q_OBJECT

private slots:
    void theFirstVersionsFileStillOpens() {
        const Progress expected{
            {"practice", "depth-test"},
            {{"depth-test", {"walk", {{"cleared", {}}, {"red", {}}, {"blue", {}}}, false}}},
            {{"stencil", {3, 2, {true, false, true}}}},
            {{"incr-saturates", {1, 1}}}};
        QVERIFY(readProgress(firstVersion()).progress == expected);
    }

    void theSecondVersionsFileOpensAndIsWrittenBackWhole() {
        const Progress progress =
            readProgress(readAll(sourcePath("tests/quiz/progress_v2.json"))).progress;
        const LessonProgress expected{
            "c", {{"a", {}}, {"b", {StepResult::RightLater, {{1, 0, 0}, {0.5, 0, 0.25}}}}}};
        QVERIFY(progress.lessons["depth-test"] == expected);
        QVERIFY(readProgress(writeProgress(progress)).progress == progress);
    }

    void theFirstReleasesFileIsTakenOverOnceAndLeftAlone() {
        const Scratch scratch;
        const QString earlier = scratch.write("progress.json", firstVersion());
        const QString path = scratch.filePath("progress-2.json");
        QVERIFY(ProgressStore(path).progress() == readProgress(firstVersion()).progress);
        QVERIFY(readAll(path).contains("\"fragstackProgress\": 2"));

        ProgressStore(path).resetLessons();
        QVERIFY(ProgressStore(path).progress().lessons.isEmpty());
        QCOMPARE(readAll(earlier), firstVersion());
    }

    void aDamagedFileOfTheFirstReleaseIsReportedAndLeftAlone() {
        const Scratch scratch;
        const QString earlier = scratch.write("progress.json", "{");
        QVERIFY(ProgressStore(scratch.filePath("progress-2.json")).problem().contains("damaged"));
        QCOMPARE(ProgressStore(scratch.filePath("progress-2.json")).problem(), "");
        QCOMPARE(readAll(earlier), "{");
    }

    void aTeachersStepsGetTheirIdsWhenTheLessonNextOpens() {
        const Scratch scratch;
        scratch.write("progress.json", firstVersion().replace("depth-test", "/lab/1"));
        ProgressStore store(scratch.filePath("progress-2.json"));
        store.learnSteps("/lab/1", {"a", "b", "c", "d"});
        store.learnSteps("/lab/1", {"new", "a", "b", "c", "d"});
        const LessonProgress expected{"d", {{"a", {}}, {"b", {}}, {"c", {}}}};
        QVERIFY(ProgressStore(scratch.filePath("progress-2.json")).lesson("/lab/1") == expected);
    }

    void everyChangeIsThereAtTheNextStart() {
        const Scratch scratch;
        const QString path = scratch.filePath("not/yet/progress-2.json");
        ProgressStore store(path);
        QVERIFY(!QFile::exists(path));
        for (const char* step : {"cleared", "red", "blue"})
            store.completeStep("depth-test", step);
        store.visitStep("depth-test", "walk");
        store.visitPage("practice");
        store.recordAnswer("stencil", true, {"incr-saturates"}, {});
        store.recordAnswer("stencil", false, {"incr-saturates"}, "incr-saturates");
        store.recordAnswer("stencil", true, {"incr-saturates"}, {});
        QVERIFY(ProgressStore(path).progress() == readProgress(firstVersion()).progress);
        QCOMPARE(store.problem(), "");
    }

    void twoRightAnswersSettleASlip() {
        const Scratch scratch;
        ProgressStore store(scratch.filePath("progress-2.json"));
        const auto needsPractice = [&] {
            return store.progress().misconceptions["a"].needsPractice();
        };
        store.recordSlip("a");
        store.recordAnswer("depth", true, {"a"}, {});
        store.recordAnswer("depth", true, {"b"}, {});
        store.recordAnswer("depth", false, {"a"}, {});
        QVERIFY(needsPractice());
        store.recordAnswer("depth", true, {"a"}, {});
        QVERIFY(!needsPractice());
        store.recordSlip("a");
        QVERIFY(needsPractice());
    }

    void anUnusableFileIsKeptAsideAndReported_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("word");
        QTest::newRow("empty") << QByteArray("") << "damaged";
        QTest::newRow("cut short") << firstVersion().left(120) << "damaged";
        QTest::newRow("zeros") << QByteArray(300, '\0') << "damaged";
        QTest::newRow("a list") << QByteArray("[1]") << "damaged";
        QTest::newRow("a negative step") << firstVersion().replace(": 3,", ": -3,") << "damaged";
        QTest::newRow("newer") << QByteArray(R"({"fragstackProgress": 3})") << "newer";
    }

    void anUnusableFileIsKeptAsideAndReported() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, word);
        const Scratch scratch;
        const QString earlier = scratch.write("progress-2-" + word + "-1.json", "earlier");
        const QString path = scratch.write("progress-2.json", bytes);
        ProgressStore store(path);
        store.finishLesson("a");

        const QString kept = scratch.filePath("progress-2-" + word + "-2.json");
        QVERIFY2(store.problem().contains(QDir::toNativeSeparators(kept)),
                 qPrintable(store.problem()));
        QCOMPARE(readAll(kept), bytes);
        QCOMPARE(readAll(earlier), "earlier");
        QVERIFY(ProgressStore(path).lesson("a").finished);
    }

    void damageWhileRunningLosesNothing() {
        const Scratch scratch;
        const QString path = scratch.write("progress-2.json", firstVersion());
        ProgressStore store(path);
        scratch.write("progress-2.json", "{");
        store.recordAnswer("stencil", true, {}, {});
        QCOMPARE(ProgressStore(path).progress().topics["stencil"].answered, 4);
    }

    void copiesRunningTogetherKeepEachOthersProgress() {
        const Scratch scratch;
        const QString path = scratch.filePath("progress-2.json");
        const auto study = [&](const QString& lesson) {
            ProgressStore store(path);
            for (int step = 0; step < 15; ++step) {
                store.completeStep(lesson, QString::number(step));
                store.recordAnswer("depth", true, {}, {});
            }
            // The other copy may hold the lock for a while, but not for ever.
            for (int tries = 0; tries < 100 && !store.problem().isEmpty(); ++tries)
                store.reload();
        };
        const std::unique_ptr<QThread> other(QThread::create(study, "a"));
        other->start();
        study("b");
        other->wait();
        const ProgressStore after(path);
        QCOMPARE(after.progress().topics["depth"].answered, 30);
        QCOMPARE(after.lesson("a").steps.size(), 15);
        QCOMPARE(after.lesson("b").steps.size(), 15);
    }

    void aChangeThatCannotBeSavedGoesInWithTheNext() {
        const Scratch scratch;
        const QString path = scratch.write("progress-2.json", firstVersion());
        ProgressStore store(path);
        QLockFile otherCopy(path + ".lock");
        QVERIFY(otherCopy.lock());
        store.finishLesson("a");
        QVERIFY(store.lesson("a").finished);
        QVERIFY(store.problem().contains("not being saved"));
        QCOMPARE(readAll(path), firstVersion());

        otherCopy.unlock();
        store.finishLesson("b");
        QCOMPARE(store.problem(), "");
        QVERIFY(ProgressStore(path).lesson("a").finished);
    }

    void aFolderThatCannotBeMadeIsReported() {
        const Scratch scratch;
        ProgressStore store(scratch.write("a file", "") + "/progress-2.json");
        store.finishLesson("a");
        QVERIFY(store.lesson("a").finished);
        QVERIFY(store.problem().contains("not being saved"));
    }

    void aResetIsNotUndoneByAnotherCopy() {
        const Scratch scratch;
        const QString path = scratch.write("progress-2.json", firstVersion());
        ProgressStore store(path);
        ProgressStore other(path);
        store.resetPractice();
        other.visitPage("learn");
        QVERIFY(other.progress().topics.isEmpty() && other.progress().misconceptions.isEmpty());
        QCOMPARE(other.lesson("depth-test").currentStep, "walk");
        store.resetLessons();
        QVERIFY(ProgressStore(path).progress() == Progress{.resume = {"learn"}});
    }
};

QTEST_GUILESS_MAIN(ProgressTest)
#include "tst_progress.moc"
