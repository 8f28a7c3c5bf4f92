#include "app/progress/progress_store.h"
#include "app/quiz/answers.h"
#include "app/quiz/names.h"
#include "app/text/numbers.h"
#include "core/quiz/generator.h"
#include "tests/ui/driver.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;
using quiz::Kind;
using quiz::Question;

namespace {

/// (0, 1, 1, 0.5) at depth 0.1 is drawn first, and hides opaque blue at 0.5 and a third fragment.
constexpr const char* kGlassFirst = "58ME-21K7";

void showPractice(App& app) {
    app.setPage(App::Practice);
}

void openCode(const Driver& ui, const QString& code) {
    ui.click("enterCode");
    ui.type(code);
    ui.key(Qt::Key_Return);
}

Question open(const Driver& ui, quiz::Code code) {
    openCode(ui, toQString(quiz::toText(code)));
    return *quiz::generate(code);
}

Question open(const Driver& ui, Kind kind) {
    const auto found = std::ranges::find(quiz::generators(), kind, &quiz::Generator::kind);
    return open(ui, {static_cast<int>(found - quiz::generators().begin()), 2, 5});
}

void typeNumbers(const Driver& ui, const QStringList& numbers) {
    ui.type(numbers.join(u'\t'));
    ui.key(Qt::Key_Return);
}

QString part(qsizetype index) {
    return QString("answer.%1").arg(index);
}

/// Puts each fragment of the solution in its place, by `move(from, to)`.
void arrange(const Question& question, const std::function<void(int, int)>& move) {
    std::vector<int> order = quiz::startingAnswer(question).picks;
    for (auto place = order.begin(); place != order.end(); ++place) {
        const auto wanted =
            std::ranges::find(order, question.solution.picks[place - order.begin()]);
        if (wanted != place)
            move(static_cast<int>(wanted - order.begin()), static_cast<int>(place - order.begin()));
        std::rotate(place, wanted, wanted + 1);
    }
}

void solveByMouse(const Driver& ui, const Question& question) {
    const quiz::Answer& solution = question.solution;
    for (int i = 0; i < std::ssize(solution.numbers); ++i) {
        ui.click(part(i));
        ui.key(Qt::Key_A, Qt::ControlModifier);
        ui.type(formatNumber(solution.numbers[i], 2));
    }
    for (int i = 0; question.kind != Kind::Order && i < std::ssize(solution.picks); ++i) {
        if (question.kind == Kind::Survivors)
            ui.click(part(i) + QString(".%1").arg(solution.picks[i]));
        else
            ui.choose(part(i), optionTexts(question, question.blanks[i]).at(solution.picks[i]));
    }
    if (question.kind == Kind::Order)
        arrange(question,
                [&](int from, int to) { ui.drag(ui.reach(part(from)), ui.reach(part(to))); });
    ui.click("advance");
}

void solveByKeys(const Driver& ui, const Question& question) {
    const quiz::Answer& solution = question.solution;
    for (const double number : solution.numbers)
        ui.type(formatNumber(number, 2) + u'\t');
    for (int i = 0; question.kind != Kind::Order && i < std::ssize(solution.picks); ++i) {
        if (question.kind == Kind::Survivors) {
            ui.type(QString::number(solution.picks[i] + 1));
            continue;
        }
        const int steps = solution.picks[i] - quiz::startingAnswer(question).picks[i];
        ui.key(steps > 0 ? Qt::Key_Down : Qt::Key_Up, {}, std::abs(steps));
        ui.key(Qt::Key_Tab);
    }
    if (question.kind == Kind::Order) {
        arrange(question, [&](int from, int to) {
            ui.tabTo(part(from));
            ui.key(Qt::Key_Up, Qt::ControlModifier, from - to);
        });
    }
    ui.key(Qt::Key_Return, Qt::ControlModifier);
}

} // namespace

class PracticePageTest : public QObject {
    Q_OBJECT

private slots:
    void everyKindIsAnsweredByMouseAndByKeys() {
        const Driver ui({1366, 768}, Driver::Fresh, showPractice);
        for (int kind = 0; kind <= static_cast<int>(Kind::Mend); ++kind) {
            for (const auto solve : {solveByMouse, solveByKeys}) {
                const Question question = open(ui, static_cast<Kind>(kind));
                QCOMPARE(ui.text("questionKind"), kindName(question.kind));
                QVERIFY(!ui.shows("feedback") && !ui.shows("stepCard") &&
                        !ui.shows("practiceView"));
                solve(ui, question);
                QVERIFY2(ui.shows("feedback"), std::string(idOf(question.kind)).c_str());
                QCOMPARE(ui.text("verdictHeadline"), "Right");
            }
        }
        // A code that has been answered does not count again.
        QCOMPARE(ui.text("topic.0.score"), "6/6");
    }

    void aSlipIsNamedAndOpensInTheWorkbenchAtItsStep() {
        const Driver ui({1440, 900}, Driver::Fresh, showPractice);
        openCode(ui, kGlassFirst);
        QVERIFY(!ui.allText().contains("0.5, 0.5") && !ui.shows("rightColor"));
        ui.click("remind");
        QVERIFY(ui.text("reminder").contains("run the depth test first"));
        QVERIFY(!ui.text("sidePanel").contains("fails") &&
                ui.text("sidePanel").contains("stored depth 1"));
        typeNumbers(ui, {"0", "1/2", "100%"});
        QCOMPARE(ui.text("verdictHeadline"), "Not quite. The depth buffer does not sort.");
        QVERIFY(ui.text("feedbackText").contains("your (0, 0.5, 1) instead of (0, 0.5, 0.5)"));
        QCOMPARE(ui.text("correction.2"), "0.5");
        QVERIFY(!ui.shows("correction.1"));
        QCOMPARE(ui.text("openLesson"), "Revisit lesson 9");

        ui.click("openTrace");
        QCOMPARE(ui.app().page(), App::Workbench);
        const Step step = ui.workbench().analysis()->steps[ui.workbench().step()];
        QCOMPARE(step.fragment, 1);
        QCOMPARE(step.kind, StepKind::DepthTest);

        ui.key(Qt::Key_3, Qt::ControlModifier);
        ui.click("openLesson");
        QCOMPARE(ui.app().page(), App::Lessons);
        QVERIFY(ui.allText().contains("Order matters") && !ui.allText().contains("Find the bug"));
    }

    void aSlipStaysListedUntilItIsPutRight() {
        {
            const Driver ui({1440, 900}, Driver::Fresh, showPractice);
            openCode(ui, kGlassFirst);
            typeNumbers(ui, {"0", "0.5", "1"});
        }
        const Driver ui({1440, 900}, Driver::KeepStoredData, showPractice);
        QCOMPARE(ui.text("topic.3.score"), "0/1");
        for (int right = 0; right < 2; ++right) {
            QCOMPARE(ui.text("slip.0"), "The depth buffer does not sort");
            ui.click("slip.0");
            solveByKeys(ui,
                        *quiz::generate(*quiz::parseCode(ui.text("questionCode").toStdString())));
        }
        QVERIFY(!ui.shows("slip.0"));
        QCOMPARE(ui.text("topic.3.score"), "2/3");

        ui.click("resetPractice");
        ui.click("cancelPracticeReset");
        QCOMPARE(ui.text("topic.3.score"), "2/3");
        ui.click("resetPractice");
        ui.click("confirmPracticeReset");
        QCOMPARE(ui.text("topic.3.score"), "");
        QVERIFY(ProgressStore().progress().topics.isEmpty());
    }

    void anUnreadableAnswerIsNotGraded() {
        const Driver ui({1024, 768}, Driver::Fresh, showPractice);
        openCode(ui, kGlassFirst);
        typeNumbers(ui, {"0", "half"});
        QVERIFY(ui.text("complaint").contains("“half” is not a number"));
        typeNumbers(ui, {"128"});
        QCOMPARE(ui.text("complaint"), "Type a number for B.");
        QVERIFY(!ui.shows("feedback"));
        ui.click("answerScale.1");
        ui.enter(part(2), "127");
        QCOMPARE(ui.text("verdictHeadline"), "Right");
    }

    void aChangeOfLanguageKeepsTheQuestionAndTheHalfTypedAnswer() {
        const Driver ui({1440, 900}, Driver::Fresh, showPractice);
        openCode(ui, kGlassFirst);
        ui.type("0\t1/");
        ui.app().preferences()->chooseLanguage("ko");
        ui.redraw();
        QCOMPARE(ui.text("questionCode"), kGlassFirst);
        QCOMPARE(ui.text(part(1)), "1/");
        typeNumbers(ui, {"2", ".5"});
        ui.app().preferences()->chooseLanguage("en");
        ui.redraw();
        QCOMPARE(ui.text("verdictHeadline"), "Right");
    }

    void codesAreCopiedAndMistypedOnesRefused() {
        const Driver ui({1024, 768}, Driver::Fresh, showPractice);
        ui.click("showTopics");
        ui.click("level.3");
        ui.click("topic.1");
        QCOMPARE(ui.text("questionSubject"), "Stencil · Level 3");
        ui.click("copyCode");
        const QString code = QGuiApplication::clipboard()->text();
        const QString given = ui.text("given");
        ui.click("skip");
        QVERIFY(ui.text("questionCode") != code);

        openCode(ui, "58ME-21K8");
        QVERIFY(ui.text("codeRefusal").contains("typing slip"));
        ui.enter("codeField", toQString(quiz::toText({127, 1, 0})));
        QVERIFY(ui.text("codeRefusal").contains("newer"));
        ui.enter("codeField", code.toLower());
        QCOMPARE(ui.text("given"), given);
    }

    void everyGeneratorsQuestionFits_data() {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<int>("level");
        QTest::newRow("the longest in a small window") << QSize(1024, 768) << 3;
        QTest::newRow("the shortest above their steps") << QSize(1280, 1024) << 1;
    }

    void everyGeneratorsQuestionFits() {
        QFETCH(const QSize, size);
        QFETCH(const int, level);
        const Driver ui(size, Driver::Fresh, showPractice);
        for (int generator = 0; generator < std::ssize(quiz::generators()); ++generator) {
            open(ui, {generator, level, 1});
            QCOMPARE(ui.layoutFaults().join(u"; "), "");
            ui.click("giveUp");
            if (ui.shows("practiceView"))
                ui.click("practiceView.1");
            QVERIFY(ui.shows("stepCard"));
            QCOMPARE(ui.layoutFaults().join(u"; "), "");
        }
    }
};

QTEST_MAIN(PracticePageTest)
#include "tst_practice_page.moc"
