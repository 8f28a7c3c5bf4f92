#include "app/course/course.h"
#include "app/course/markdown.h"
#include "app/course/step_wording.h"
#include "core/course/goal.h"
#include "core/course/prediction.h"
#include "tests/course/paper_answers.h"
#include "tests/support/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

namespace {

const LessonStep& stepOf(const char* lesson, std::string_view id) {
    const std::vector<LessonStep>& steps = course().at(findLesson(lesson)).lesson.steps;
    return steps.at(std::ranges::find(steps, id, &LessonStep::id) - steps.begin());
}

void addLessonRows() {
    QTest::addColumn<int>("index");
    for (int index = 0; index < std::ssize(course()); ++index)
        QTest::newRow(qPrintable(course()[index].path)) << index;
}

} // namespace

class TestCourse : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hasSixteenShortLessonsThatEndInAQuiz() {
        QCOMPARE(course().size(), 16U);
        std::size_t predictions = 0;
        for (const LessonFolder& folder : course()) {
            QVERIFY2(folder.usable(), qPrintable(folder.errors.join(u'\n')));
            const std::vector<LessonStep>& steps = folder.lesson.steps;
            QVERIFY(steps.size() >= 6 && steps.size() <= 10);
            QVERIFY(steps.back().inQuiz);
            QVERIFY(std::ranges::is_sorted(steps, {}, &LessonStep::inQuiz));
            const auto active = std::ranges::count_if(
                steps, [](const LessonStep& step) { return step.goal || step.prediction; });
            QVERIFY(2 * active > std::ssize(steps));
            predictions += std::ranges::count_if(
                steps, [](const LessonStep& step) { return step.prediction.has_value(); });
        }
        QCOMPARE(paperAnswers().size(), predictions);
    }

    void playsToItsEnd_data() { addLessonRows(); }
    void playsToItsEnd() {
        QFETCH(int, index);
        const Lesson& lesson = course()[index].lesson;
        for (const LessonStep& step : lesson.steps) {
            const std::string name = lesson.id + '/' + step.id;
            if (step.goal) {
                QVERIFY2(!meetsGoal(step, step.scene), name.c_str());
                QVERIFY2(meetsGoal(step, step.goal->solution), name.c_str());
            } else if (step.prediction) {
                Values answer = paperAnswers().at(name);
                QVERIFY2(sameAnswer(step, answer, rightAnswer(step)),
                         qPrintable(name.c_str() + formatNumbers(rightAnswer(step))));
                QVERIFY(!slipBehind(step, answer));
                answer[0] =
                    std::isnan(answer[0]) ? 0 : answer[0] + 2 * step.prediction->tolerance + 1;
                QVERIFY2(!sameAnswer(step, answer, rightAnswer(step)), name.c_str());
                QVERIFY2(step.prediction->kind == Prediction::Kind::Choice ||
                             sceneBeforeAnswer(step).drawCount() <= step.draw,
                         name.c_str());
            }
        }
    }

    void leavesNoMarksInAnyLanguage_data() { addLessonRows(); }
    void leavesNoMarksInAnyLanguage() {
        QFETCH(int, index);
        const LessonFolder& folder = course()[index];
        static const QRegularExpression leftover(R"([{}`]|\*\*|\]\()");
        for (const Script& script : folder.byLanguage) {
            for (const LessonStep& step : folder.lesson.steps) {
                const Section* section = script.find(QString::fromStdString(step.id));
                QVERIFY(section);
                QCOMPARE(section->why.markdown.isEmpty(), !step.goal && !step.prediction);
                for (const Passage& passage : section->question() + QList{section->why}) {
                    const QString text = toPlainText(passage.markdown, valuesOf(step));
                    QVERIFY2(!text.contains(leftover), qPrintable(text));
                }
            }
        }
    }

    void acceptsAnyOrderThatGivesThePracticesColour() {
        const LessonStep& step = stepOf("four-fragments", "order");
        std::array order{0, 1, 2, 3};
        QStringList accepted;
        do {
            Scene scene = step.scene;
            QString name;
            for (int i = 0; i < 4; ++i) {
                scene.draws[i] = step.scene.draws[order[i]];
                name += QString::number(order[i] + 1);
            }
            if (meetsGoal(step, scene))
                accepted << name;
        } while (std::ranges::next_permutation(order).found);
        QCOMPARE(accepted, (QStringList{"3214", "3241", "3421", "4321"}));
    }

    void judgesAWholePictureByItsResult() {
        const LessonStep& step = stepOf("test-and-write", "functions");
        std::vector<ComparisonFunc> accepted;
        for (const ComparisonFunc func : allOf<ComparisonFunc>()) {
            Scene scene = step.scene;
            scene.stateOf(scene.draws[1]).depthStencil.depthFunc = func;
            if (meetsGoal(step, scene))
                accepted.push_back(func);
        }
        QVERIFY(accepted == (std::vector{ComparisonFunc::Equal, ComparisonFunc::GreaterEqual}));
    }

    void keepsToTheStepsPixelWhenTheStudentFollowsAnother() {
        const LessonStep& step = stepOf("four-fragments", "order");
        Scene scene = step.goal->solution;
        scene.probe = Pixel{0, 0};
        QVERIFY(meetsGoal(step, scene));
    }

    void namesTheSlipBehindAWrongPrediction() {
        const struct {
            const char* lesson;
            const char* step;
            Values given;
            Slip slip;
        } cases[] = {
            {"test-and-write", "tie", {0}, Slip::PassedTie},
            {"test-and-write", "test-off", {0.8}, Slip::WroteWithoutTest},
            {"stencil-test", "greater", {0}, Slip::SwappedStencilOperands},
            {"stencil-operations", "wrap", {255}, Slip::Saturated},
            {"blend-equation", "subtract", {0, 0, 0.5}, Slip::ReversedSubtraction},
            {"formats", "srgb", {128}, Slip::IgnoredSrgb},
            {"several-targets", "shared", {0.5, 0.25, 0}, Slip::UsedOwnBlendState},
        };
        for (const auto& each : cases) {
            const std::optional<Misreading> found =
                slipBehind(stepOf(each.lesson, each.step), each.given);
            QVERIFY2(found && found->slip == each.slip, each.step);
        }
        QVERIFY(!slipBehind(stepOf("blend-equation", "subtract"), {0.11, 0.93, 0.37}));
    }

    void listsTheCourseOnTheCommandLine() {
        const ProgramRun run = runProgram({"lessons", "--json"});
        QCOMPARE(run.status, 0);
        const QJsonArray list = QJsonDocument::fromJson(run.out.toUtf8()).array();
        QCOMPARE(list.size(), 16);
        QCOMPARE(list[1].toObject(),
                 (QJsonObject{{"id", "depth-test"}, {"title", "The depth test"}, {"steps", 8}}));
        QVERIFY(runProgram({"lessons"}).out.contains("16  find-the-bug"));
        QCOMPARE(runProgram({"lessons", "extra"}).status, 2);
    }

    void refusesToOpenALessonThatIsNotThere() {
        const ProgramRun run = runProgram({"--lesson", "17"});
        QCOMPARE(run.status, 2);
        QVERIFY2(run.err.contains("no lesson “17”"), qPrintable(run.err));
        const Scratch empty;
        const ProgramRun folder =
            runProgram({empty.path(), "--screenshot", empty.filePath("a.png")});
        QCOMPARE(folder.status, 1);
        QVERIFY2(folder.err.contains("lesson.json: error"), qPrintable(folder.err));
    }
};

QTEST_GUILESS_MAIN(TestCourse)
#include "tst_course.moc"
