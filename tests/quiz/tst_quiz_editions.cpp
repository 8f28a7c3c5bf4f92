#include "core/quiz/pool.h"
#include "tests/support/program.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::quiz;
using namespace fragstack::test;

class QuizEditionsTest : public QObject {
    Q_OBJECT

    /// Today's generators, and a copy of each in an edition to come.
    static std::vector<Generator> grown() {
        std::vector<Generator> all(generators().begin(), generators().end());
        for (Generator generator : generators()) {
            generator.edition = newestEdition() + 1;
            all.push_back(generator);
        }
        return all;
    }

    static std::vector<Code> picksOf(const Pool& pool) {
        Random random(7);
        std::vector<Code> codes;
        for (int round = 0; round < 20; ++round) {
            for (const Topic topic : pool.topics())
                codes.push_back(pool.randomCode(random, topic, 1 + round % kLevels));
            for (const Misconception misconception : allMisconceptions())
                codes.push_back(pool.codeTesting(random, misconception, 1 + round % kLevels));
        }
        return codes;
    }

private slots:
    void theFirstEditionIsClosed() {
        QCOMPARE(std::ranges::count(generators(), kFirstEdition, &Generator::edition), 28);
        QVERIFY(std::ranges::is_sorted(generators(), {}, &Generator::edition));
    }

    void newGeneratorsChangeNoEarlierEditionsPicks() {
        const std::vector<Generator> later = grown();
        for (int edition = kFirstEdition; edition <= newestEdition(); ++edition)
            QVERIFY(picksOf(Pool(edition, later)) == picksOf(Pool(edition)));
        QVERIFY(std::ranges::any_of(picksOf(Pool(newestEdition() + 1, later)), [](Code code) {
            return code.generator >= std::ssize(generators());
        }));
    }

    void aLaterTopicStaysOutOfTheMixAndCanStillBeAskedFor() {
        std::vector<Generator> all(generators().begin(), generators().begin() + 28);
        QCOMPARE(all.back().topic, Topic::Targets);
        all.back().edition = 2;
        const Pool first(kFirstEdition, all);
        QCOMPARE(std::ranges::count(first.topics(), Topic::Targets), 0);
        Random random(1);
        QCOMPARE(first.randomCode(random, Topic::Targets, 1).generator, 27);
    }

    void theCommandLineKeepsToTheFirstUnlessAsked() {
        const auto quiz = [](const QStringList& more) {
            return runProgram(QStringList{"quiz", "--count", "12", "--seed", "3"} + more);
        };
        QVERIFY(quiz({}).out.size() > 1000);
        QCOMPARE(quiz({}).out, quiz({"--edition", "1"}).out);
        QCOMPARE(quiz({"--edition", "newest"}).out,
                 quiz({"--edition", QString::number(newestEdition())}).out);
        QCOMPARE(quiz({"--edition", QString::number(newestEdition() + 1)}).status, 2);
    }
};

QTEST_GUILESS_MAIN(QuizEditionsTest)
#include "tst_quiz_editions.moc"
