#include "app/course/course.h"
#include "app/models/settings/settings_model.h"
#include "core/scene/controls.h"
#include "tests/support/program.h"
#include "tests/support/says.h"
#include "tests/ui/driver.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

constexpr QSize kSize{1366, 768};

auto opening(const QString& lesson) {
    return [lesson](App& app) { app.openLesson(lesson); };
}

void startPlainly(App& app) {
    app.setProperty("plainStart", true);
}

void answer(const Driver& ui, const QStringList& numbers) {
    for (int field = 0; field < numbers.size(); ++field) {
        ui.click("answerField." + QString::number(field));
        ui.type(numbers[field]);
    }
    ui.key(Qt::Key_Return);
}

} // namespace

class TestLessonsPage : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aStudentTakesTheDepthLesson() {
        const Driver ui(kSize);
        ui.click("page.lessons");
        ui.click("lesson.2");
        QCOMPARE(ui.text("stepTitle"), "A second image");
        ui.click("nextStep");

        ui.click("answer.0");
        VERIFY_SAYS(ui.text("verdict"), "That is right");
        VERIFY_SAYS(ui.text("verdict"), "0.8 is less than 1");
        // The focus has moved on to the button.
        ui.key(Qt::Key_Return);

        ui.type("near");
        ui.key(Qt::Key_Return);
        QVERIFY(ui.shows("answerRefused") && !ui.shows("verdict"));
        ui.enter("answerField.0", "1/2");
        VERIFY_SAYS(ui.text("verdict"), "That is right");
        ui.click("nextStep");

        const QString atStart = ui.text("headline");
        ui.click("forward");
        QVERIFY(ui.text("headline") != atStart);
        ui.click("nextStep");
        QCOMPARE(ui.text("nextStep"), "Skip");
        ui.click("nextStep");

        ui.enter("depth.0", "0.5");
        ui.settle();
        QVERIFY(!ui.shows("verdict"));
        ui.enter("depth.0", "0.45");
        ui.settle();
        VERIFY_SAYS(ui.text("verdict"), "Goal reached");
        ui.click("nextStep");

        ui.click("answer.2");
        VERIFY_SAYS(ui.text("verdict"), "Not quite");
        ui.click("nextStep");
        ui.enter("clearDepth.0", "0.9");
        ui.settle();
        ui.click("nextStep");
        QCOMPARE(ui.text("lessonEnd"), "Steps still to do: 1 Quiz: 1 of 2 right");

        ui.click("afterLesson");
        QCOMPARE(ui.text("stepTitle"), "The other order");
        ui.click("answer.1");
        ui.click("lessonStep.7");
        ui.click("nextStep");
        VERIFY_SAYS(ui.text("lessonEnd"), "Lesson finished");
        ui.click("allLessons");
        VERIFY_SAYS(ui.text("lesson.2"), "Finished");
        QCOMPARE(ui.text("continueCourse"), "Continue with lesson 3");
        QCOMPARE(ui.layoutFaults(), QStringList());

        ui.click("resetLessons");
        ui.click("confirmResetLessons");
        VERIFY_SAYS(ui.text("lesson.2"), "0 / 8");
    }

    void theAnswerShowsNowhereUntilTheStudentCommits() {
        const Driver ui(kSize, Driver::Fresh, opening("blend-equation"));
        ui.click("lessonStep.1");
        ui.click("showHint");
        VERIFY_SAYS(ui.text("hints"), "one channel at a time");
        const auto markedPixel = [&] {
            return ui.colorAt(ui.reach("view.color/canvas", {0.5, 0.5}) - QPoint(40, 20));
        };
        QCOMPARE(markedPixel(), QColor(51, 102, 204));
        QVERIFY(!ui.allText().contains("0.45"));
        QVERIFY(!ui.shows("stepCard"));

        answer(ui, {"0.4", "45%", "0,6"});
        VERIFY_SAYS(ui.text("verdict"), "That is right");
        VERIFY_SAYS(ui.text("stepCard"), "0.45");
        QCOMPARE(markedPixel(), QColor(102, 115, 153));
    }

    void aWrongPredictionIsToldItsSlip() {
        const Driver ui(kSize, Driver::Fresh, opening("8"));
        ui.click("lessonStep.5");
        answer(ui, {"0", "0", "0.5"});
        VERIFY_SAYS(ui.text("verdict"), "The answer is (0.7, 0.2, 0)");
        VERIFY_SAYS(ui.text("slip"), "SUBTRACT");

        ui.click("startAgain");
        answer(ui, {"0.1", "0.9", "0.3"});
        QVERIFY(ui.shows("verdict") && !ui.shows("slip"));
    }

    void aGoalGivesItsHintsAndThenASolution() {
        const Driver ui(kSize, Driver::Fresh, opening("test-and-write"));
        ui.click("lessonStep.1");
        QVERIFY(!ui.shows("hints") && !ui.shows("showSolution"));
        ui.choose("DepthFunc", "ALWAYS");
        ui.click("nextStep");
        ui.click("previousStep");
        QCOMPARE(ui.text("DepthFunc"), "ALWAYS");
        ui.click("showHint");
        ui.click("showSolution");
        QCOMPARE(ui.text("DepthFunc"), "EQUAL");
        VERIFY_SAYS(ui.text("verdict"), "Here is one solution");
    }

    void editsFromAnEarlierVisitCanBeDropped() {
        const Driver ui(kSize, Driver::Fresh, opening("test-and-write"));
        ui.click("lessonStep.1");
        const QString atFirst = ui.text("DepthFunc");
        ui.click("previousStep");
        ui.click("lessonStep.1");
        QVERIFY(!ui.shows("startAgain"));
        ui.choose("DepthFunc", "ALWAYS");
        ui.click("previousStep");
        ui.click("lessonStep.1");
        ui.click("startAgain");
        QCOMPARE(ui.text("DepthFunc"), atFirst);
        QVERIFY(!ui.shows("startAgain"));
    }

    void noWarningNamesTheBugThatIsToBeFound() {
        const Driver ui(kSize, Driver::Fresh, opening("find-the-bug"));
        ui.click("lessonStep.1");
        QVERIFY(ui.shows("SampleMask.0") && !ui.shows("SampleMask.issue"));
    }

    void aStepOpensInTheWorkbench() {
        const Driver ui(kSize, Driver::Fresh, opening("depth-test"));
        ui.click("lessonStep.2");
        ui.click("openInWorkbench");
        QCOMPARE(ui.app().page(), App::Workbench);
        QCOMPARE(ui.workbench().scene().drawCount(), 2);
        QCOMPARE(ui.workbench().step(), 0);
        ui.click("page.lessons");
        QCOMPARE(ui.text("stepTitle"), "A nearer triangle");
    }

    void aTermLinksToTheGlossary() {
        const Driver ui(kSize, Driver::Fresh, opening("1"));
        ui.click("pipelineStage.2");
        VERIFY_SAYS(ui.text("stageJob"), "Finds the pixels");

        QQuickItem& text = ui.item("stepText");
        QPointF onLink;
        for (int at = 0; at < 20'000 && onLink.isNull(); ++at) {
            const QPointF point = QPoint(at % 100 * 4, at / 100 * 4);
            QString link;
            QMetaObject::invokeMethod(&text, "linkAt", Q_RETURN_ARG(QString, link),
                                      Q_ARG(double, point.x()), Q_ARG(double, point.y()));
            onLink = link == u"#output-merger" ? point + QPointF(4, 4) : QPointF();
        }
        ui.click("stepText", {onLink.x() / text.width(), onLink.y() / text.height()});
        QCOMPARE(ui.findAll("term").size(), 1);
        QCOMPARE(ui.text("term"), "Output merger");
        ui.click("allTerms");
        QVERIFY(ui.findAll("term").size() > 40);
        ui.type("z-buffer");
        QCOMPARE(ui.text("term"), "Depth buffer");
    }

    void theFirstStartWelcomesAndLaterStartsResume() {
        {
            const Driver ui({1024, 768}, Driver::Fresh, startPlainly);
            QCOMPARE(ui.app().page(), App::Workbench);
            QVERIFY(ui.shows("welcome.practice") && ui.shows("welcome.gallery"));
            QCOMPARE(ui.layoutFaults(), QStringList());
            ui.click("welcome.lesson");
            QVERIFY(!ui.shows("welcome"));
            ui.click("nextStep");
        }
        {
            const Driver ui(kSize, Driver::KeepStoredData, startPlainly);
            QVERIFY(!ui.shows("welcome"));
            QCOMPARE(ui.text("stepTitle"), "Many fragments, one pixel");
            ui.click("page.gallery");
        }
        const Driver ui(kSize, Driver::KeepStoredData, startPlainly);
        QCOMPARE(ui.app().page(), App::Gallery);
    }

    void aTeachersLessonKeepsItsPlaceAcrossLanguages() {
        const Scratch folder;
        for (const QString name : {"lesson.json", "glass.json", "en.md"})
            folder.write(name, readAll(sourcePath("tests/course/version1/" + name)));
        folder.write("ko.md",
                     readAll(folder.filePath("en.md")).replace("Your turn", "직접 해 보기") +
                         "\n## names\n- glass: 유리\n- over: 덮기\n");
        const Driver ui(kSize);
        const auto speak = [&](const QString& language) {
            ui.click("language");
            ui.click("language." + language);
        };
        ui.click("page.lessons");
        ui.click("openLessonFolder");
        ui.pickFile(folder.filePath("lesson.json"));
        QCOMPARE(ui.text("lessonTitle"), "Glass over a wall");

        ui.enter("alpha.0", "0.7");
        speak("ko");
        QCOMPARE(ui.text("alpha.0"), "0.7");
        VERIFY_SAYS(ui.text("stepCard"), "유리");
        QVERIFY(!ui.shows("languageNote"));
        ui.click("nextStep");
        QCOMPARE(ui.text("stepTitle"), "직접 해 보기");
        ui.type("0.2");
        speak("th");
        QCOMPARE(ui.text("stepTitle"), "Your turn");
        QCOMPARE(ui.text("answerField.0"), "0.2");
        VERIFY_SAYS(ui.text("languageNote"), "English");
        speak("en");
    }

    void everySettingThatALessonMayNameExists() {
        QSet<QString> keys;
        for (const auto group : {fragmentSettings, depthSettings, stencilSettings, blendSettings,
                                 moreSettings, sceneSettings}) {
            for (const Setting& setting : group())
                keys << setting.key;
        }
        for (const std::string_view key : settingIds())
            QVERIFY2(keys.contains(toQString(key)), qPrintable(toQString(key)));
    }

    void everyViewThatALessonMayNameExists() {
        QVERIFY(std::ranges::equal(View::ofOneFrame(), kBufferViews, {}, View::idOf));
    }

    void aStepThatIsAddedLeavesTheTicksWhereTheyWere() {
        const Scratch folder;
        const auto writeLesson = [&](const QList<QByteArray>& ids) {
            QByteArray steps;
            QByteArray text = "# Lab\n\nA lab.\n";
            for (const QByteArray& id : ids) {
                steps += "{\"id\": \"" + id + "\", \"scene\": \"s.json\"},";
                text += "\n## " + id + ": Step " + id + "\n\nWords.\n";
            }
            folder.write("s.json", "{}");
            folder.write("lesson.json",
                         "{\"lesson\": 1, \"id\": \"lab\", \"steps\": [" + steps + "]}");
            folder.write("en.md", text);
        };
        writeLesson({"a", "b"});
        Driver(kSize, Driver::Fresh, opening(folder.path())).click("nextStep");

        writeLesson({"new", "a", "b"});
        const Driver ui(kSize, Driver::KeepStoredData, opening(folder.path()));
        VERIFY_SAYS(ui.allText(), "Step b");
        QVERIFY(!ui.item("lessonStep.0").property("done").toBool());
        QVERIFY(ui.item("lessonStep.1").property("done").toBool());
    }

    void aBadFolderSaysWhatIsWrong() {
        const Scratch folder;
        folder.write("lesson.json", "{\"lesson\": 1,\n \"id\": \"a\", \"steps\": []}");
        const Driver ui(kSize, Driver::Fresh, opening(folder.path()));
        VERIFY_SAYS(ui.allText(), "lesson.json:2: error: steps: A lesson needs at least one step");
        ui.click("dismiss");
        QVERIFY(ui.shows("courseOverview"));
        QCOMPARE(ui.layoutFaults(), QStringList());
    }
};

QTEST_MAIN(TestLessonsPage)
#include "tst_lessons_page.moc"
