#include "app/models/practice/planner.h"

#include <QTest>

#include <set>

using namespace fragstack;
using namespace fragstack::quiz;

namespace {

constexpr int kQuestions = 400;

struct Plans {
    std::map<Topic, int> topics;
    std::set<int> levels;
    int returns = 0;
};

Plans plan(const Progress& progress, const PracticeWish& wish) {
    Random random(1);
    Plans plans;
    for (int i = 0; i < kQuestions; ++i) {
        const PlannedQuestion planned = planQuestion(random, progress, wish);
        ++plans.topics[generators()[planned.code.generator].topic];
        plans.levels.insert(planned.code.level);
        plans.returns += planned.returnsTo ? 1 : 0;
    }
    return plans;
}

} // namespace

class PracticePlannerTest : public QObject {
    Q_OBJECT

private slots:
    void aBeginnerStartsWithEasyDepthQuestions() {
        Plans plans = plan({}, {});
        QCOMPARE(plans.topics[Topic::Depth], kQuestions);
        QCOMPARE(plans.levels, std::set{1});
        QCOMPARE(plan({}, {.mixed = true}).topics.size(), allTopics().size());
    }

    void weakTopicsComeUpMoreOften() {
        const Progress progress{.topics = {{"depth", {5, 5, QList<bool>(5, true)}},
                                           {"stencil", {5, 2, {true, true, false, false, false}}}}};
        Plans plans = plan(progress, {});
        QCOMPARE(plans.topics.size(), 3U);
        QVERIFY(plans.topics[Topic::Stencil] > 2 * plans.topics[Topic::Depth]);
        QVERIFY(plans.topics[Topic::Blending] > 0);
    }

    void anOpenSlipReturnsUnlessTheStudentWantsSomethingElse() {
        const Progress progress{.misconceptions = {{"incr-saturates", {1, 0}},
                                                   {"subtract-reversed", {3, 2}},
                                                   {"from-a-later-version", {1, 0}}}};
        Plans guided = plan(progress, {});
        QVERIFY(guided.returns > kQuestions / 3 && guided.returns < 2 * kQuestions / 3);
        QCOMPARE(guided.topics[Topic::Stencil], guided.returns);
        QCOMPARE(plan(progress, {Topic::Blending}).returns, 0);
        QCOMPARE(plan(progress, {Topic::Stencil, 1}).levels, std::set{1});
    }

    void theLevelFollowsTheResults() {
        QCOMPARE(suggestedLevel({3, 3, {true, true, true}}), 1);
        QCOMPARE(suggestedLevel({5, 4, {true, false}}), 2);
        QCOMPARE(suggestedLevel({50, 40, {true, true}}), 3);
        QCOMPARE(suggestedLevel({50, 40, {true, false, false}}), 2);
        QCOMPARE(suggestedLevel({2, 0, {false, false}}), 1);
    }
};

QTEST_GUILESS_MAIN(PracticePlannerTest)
#include "tst_practice_planner.moc"
