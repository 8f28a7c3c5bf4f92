#include "app/quiz/answers.h"
#include "app/quiz/prompt.h"
#include "core/quiz/from_scene.h"
#include "core/verify/random_scene.h"
#include "tests/support/scenes.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::quiz;
using namespace fragstack::test;

namespace {

Question practiceQuestion(std::string_view order) {
    return std::get<Question>(questionFrom(practice(order), Quantity::PixelColor));
}

} // namespace

class QuizGradingTest : public QObject {
    Q_OBJECT

private slots:
    void fourOfThePracticesOrdersAreRight() {
        Question question = practiceQuestion("1234");
        question.kind = Kind::Order;
        question.result = {0.5, 0.25, 0.5};
        QStringList right;
        QStringList remarked;
        for (const Answer& order : candidateAnswers(question)) {
            const Grading grading = grade(question, order);
            if (grading.right)
                right << answerText(question, order);
            if (feedbackText(question, order, grading).contains("opaque first"))
                remarked << answerText(question, order);
        }
        QCOMPARE(right, (QStringList{"f3, f2, f1, f4", "f3, f2, f4, f1", "f3, f4, f2, f1",
                                     "f4, f3, f2, f1"}));
        QCOMPARE(remarked, QStringList{"f4, f3, f2, f1"});
    }

    void anyStateThatGivesTheResultIsRight() {
        // With an alpha of 0.5, SRC_ALPHA and INV_SRC_ALPHA are the same factor.
        Question question = practiceQuestion("2");
        question.kind = Kind::ChooseState;
        question.blanks = {{0,
                            Setting::SourceFactor,
                            {static_cast<int>(Blend::One), static_cast<int>(Blend::SrcAlpha),
                             static_cast<int>(Blend::InvSrcAlpha)}}};
        QVERIFY(grade(question, {.picks = {1}}).right);
        QVERIFY(grade(question, {.picks = {2}}).right);
        const Answer wrong{.picks = {0}};
        QVERIFY(feedbackText(question, wrong, grade(question, wrong))
                    .startsWith("Your answer gives (0, 1, 1), but the goal is (0, 0.5, 0.5)."));
        for (const std::vector<int>& picks : {std::vector<int>{}, {-1}, {3}, {1, 1}})
            QVERIFY(!grade(question, {.picks = picks}).right);
    }

    void aNumberMayBeTypedInManyWays() {
        const Question question = practiceQuestion("3421");
        const auto isRight = [&](const char* green, ColorScale scale) {
            const std::optional<double> typed = parseField(question, green, scale);
            return typed && grade(question, {.numbers = {0.5, *typed, 0.5}}).right;
        };
        for (const char* text : {"0.25", ".25", "0,25", "1/4", "25%", " ๐.๒๕ ", "0.254"})
            QVERIFY2(isRight(text, ColorScale::Unit), text);
        for (const char* text : {"64", "63", "63.75", "0x40", "1/4", "25%"})
            QVERIFY2(isRight(text, ColorScale::Byte), text);
        for (const char* text : {"64", "0.26", "", "quarter", "NaN", "1/0"})
            QVERIFY2(!isRight(text, ColorScale::Unit), text);
        QVERIFY(!isRight("0.25", ColorScale::Byte));
    }

    void feedbackUsesTheStudentsOwnNumbers() {
        const Question question = practiceQuestion("3421");
        const Answer slipped{.numbers = {0.63, 0.25, 0.5}};
        const Grading grading = grade(question, slipped);
        QCOMPARE(grading.partsRight, (std::vector{false, true, true}));
        const QString text = feedbackText(question, slipped, grading);
        QVERIFY2(text.contains("blended f4 in") && text.contains("your (0.63, 0.25, 0.5)"),
                 qPrintable(text));

        const Answer stray{.numbers = {0.1, 0.25, 0.5}};
        QCOMPARE(feedbackText(question, stray, grade(question, stray)),
                 "You gave (0.1, 0.25, 0.5), but the result is (0.5, 0.25, 0.5).");
        QCOMPARE(grade(question, stray).step, 0);
    }

    void stagingKeepsThePixel() {
        const Scene spread = staged(practiceQuestion("3421").scene);
        QCOMPARE(spread.framebuffer.width, 64);
        QVERIFY(agree(finalValues(spread, {}), {0.5, 0.25, 0.5}, 1e-4));
    }

    void aScenesQuestionHasTheScenesAnswer() {
        int asked = 0;
        for (std::uint32_t seed = 0; seed < 400; ++seed) {
            const Scene scene = randomScene(seed, Features::CommonToGpus);
            const Focus focus{static_cast<int>(seed) % scene.framebuffer.samples,
                              scene.framebuffer.firstBoundSlot()};
            for (const Quantity quantity :
                 {Quantity::PixelColor, Quantity::Depth, Quantity::Stencil}) {
                const auto made = questionFrom(scene, quantity, focus);
                const Question* question = std::get_if<Question>(&made);
                if (!question)
                    continue;
                ++asked;
                QVERIFY2(
                    agree(question->result,
                          finalValues(scene, {quantity, focus.slot, focus.sample}),
                          question->tolerance()),
                    qPrintable(QString("seed %1\n").arg(seed) + plainText(promptFor(*question))));
                for (const Mistake& mistake : question->mistakes)
                    QVERIFY(
                        !feedbackText(*question, mistake.answer, grade(*question, mistake.answer))
                             .isEmpty());
            }
        }
        QVERIFY(asked > 200);
    }

    void aSceneThatCannotBeAskedSaysWhy() {
        const auto reason = [](const Scene& scene, Quantity quantity) {
            return std::get<Unaskable>(questionFrom(scene, quantity));
        };
        QCOMPARE(reason(sceneFrom("{}"), Quantity::PixelColor), Unaskable::NoFragments);
        QCOMPARE(reason(sceneFrom(R"({"depthStencil": null, "draws": [{}]})"), Quantity::Depth),
                 Unaskable::NoSuchBuffer);
        Scene crowded;
        crowded.draws.resize(kMostFragmentsAsked + 1);
        QCOMPARE(reason(crowded, Quantity::Depth), Unaskable::TooManyFragments);

        // The second is nearer, but only in the eighth decimal.
        QCOMPARE(reason(sceneFrom(R"({"depthStencil": {"format": "D32_FLOAT"}, "draws": [
                     {"color": [1, 0, 0, 1], "depth": 0.10000003},
                     {"color": [0, 1, 0, 1], "depth": 0.1}]})"),
                        Quantity::PixelColor),
                 Unaskable::NotOnPaper);
        QCOMPARE(reason(sceneFrom(R"({"samples": 4, "draws": [{"state": {"SampleMask": 1}}]})"),
                        Quantity::PixelColor),
                 Unaskable::NotOnPaper);
    }
};

QTEST_GUILESS_MAIN(QuizGradingTest)
#include "tst_quiz_grading.moc"
