#include "core/quiz/choices.h"
#include "core/quiz/generator.h"
#include "core/quiz/grading.h"
#include "core/scene/validation.h"
#include "core/scene/writer.h"

#include <QTest>

#include <set>

using namespace fragstack;
using namespace fragstack::quiz;

class QuizGeneratorsTest : public QObject {
    Q_OBJECT

private slots:
    void rightAnswersPassAndEveryMistakeIsDiagnosed_data() {
        QTest::addColumn<int>("generator");
        for (int i = 0; i < std::ssize(generators()); ++i)
            QTest::addRow("%s %s", std::string(idOf(generators()[i].topic)).c_str(),
                          std::string(idOf(generators()[i].kind)).c_str())
                << i;
    }

    void rightAnswersPassAndEveryMistakeIsDiagnosed() {
        QFETCH(const int, generator);
        for (int run = 0; run < 1000; ++run) {
            const Code code{generator, run % kLevels + 1, run / kLevels};
            const std::string name = toText(code);
            const Question question = *generate(code);
            QVERIFY2(!hasError(validate(question.scene)), name.c_str());
            QVERIFY2(grade(question, question.solution).right, name.c_str());
            QVERIFY2(question.kind == Kind::Survivors ||
                         !grade(question, startingAnswer(question)).right,
                     name.c_str());
            for (const Mistake& mistake : question.mistakes) {
                const Grading grading = grade(question, mistake.answer);
                QVERIFY2(!grading.right && grading.misreading, name.c_str());
                QVERIFY2(grading.misreading->slip == mistake.slip, name.c_str());
                QVERIFY2(grading.step > 0, name.c_str());
            }
            const std::optional<Slip> aim = generators()[generator].aimFor(code.level, code.seed);
            QVERIFY2(!aim || question.hasGoal() ||
                         std::ranges::count(question.mistakes, *aim, &Mistake::slip) == 1,
                     name.c_str());
        }
    }

    void everyMisconceptionCanBePractisedAtEveryLevel() {
        Random random(1);
        for (const Misconception misconception : allMisconceptions()) {
            for (int level = 1; level <= kLevels; ++level) {
                const Question question = *generate(codeTesting(random, misconception, level));
                QVERIFY2(std::ranges::any_of(question.mistakes,
                                             [&](const Mistake& mistake) {
                                                 return misconceptionOf(mistake.slip) ==
                                                        misconception;
                                             }),
                         std::string(idOf(misconception)).c_str());
            }
        }
    }

    void multipleChoiceHasExactlyOneRightOption() {
        std::set<int> places;
        for (const Question& question : makeQuiz({.count = 300, .seed = 2})) {
            const Choices choices = choicesFor(question);
            QVERIFY2(choices.options.size() == 4, toText(*question.code).c_str());
            for (int i = 0; i < 4; ++i) {
                QCOMPARE(grade(question, choices.options[i]).right, i == choices.right);
                QCOMPARE(std::ranges::count(choices.options, choices.options[i]), 1);
            }
            places.insert(choices.right);
        }
        QCOMPARE(places.size(), 4U);
    }

    void aQuizMixesEverythingAndSeldomRepeats() {
        std::set<std::string> scenes;
        std::set<std::pair<Topic, int>> topicsAndLevels;
        std::set<Kind> kinds;
        for (const Question& question : makeQuiz({.count = 200, .seed = 7})) {
            scenes.insert(writeScene(question.scene));
            topicsAndLevels.emplace(question.topic, question.code->level);
            kinds.insert(question.kind);
        }
        QVERIFY(scenes.size() >= 180);
        QCOMPARE(topicsAndLevels.size(), allTopics().size() * kLevels);
        QCOMPARE(kinds.size(), 8U);
    }

    void randomNumbersAreSplitMix64s() {
        // The algorithm's first outputs for the seed 0.
        Random random(0);
        QCOMPARE(random.next(), std::uint64_t{0xE220A8397B1DCDAF});
        QCOMPARE(random.next(), std::uint64_t{0x6E789E6AA1B965F4});
    }
};

QTEST_GUILESS_MAIN(QuizGeneratorsTest)
#include "tst_quiz_generators.moc"
