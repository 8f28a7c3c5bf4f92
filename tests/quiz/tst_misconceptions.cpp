#include "app/quiz/slip_text.h"
#include "core/quiz/grading.h"
#include "tests/support/scenes.h"

#include <QRegularExpression>
#include <QTest>

#include <set>

using namespace fragstack;
using namespace fragstack::test;

namespace {

/// Model-worked from the rules, without the engine.
struct Case {
    Slip slip;
    /// A scene's members. sceneOf() spells out the words that start with a dollar sign.
    QString members;
    Reading reading;
    Values right;
    Values believed;
    int fragment;
    StepKind step;
    const char* feedback;
};

Scene sceneOf(QString members) {
    members.replace("$over", R"("SrcBlend": "SRC_ALPHA", "DestBlend": "INV_SRC_ALPHA")")
        .replace(QRegularExpression(R"(\$tests\((.*?)\))"),
                 R"("state": {"DepthStencilState": {\1}})")
        .replace(QRegularExpression(R"(\$stencil\((.*?); (.*?); (.*?)\))"),
                 R"("state": {"StencilRef": \1, "DepthStencilState":
                    {"StencilEnable": true, "FrontFace": {\2}, \3}})")
        .replace(QRegularExpression(R"(\$blend\((.*?)\))"),
                 R"("state": {"BlendState": {"RenderTarget": [{"BlendEnable": true, \1}]}})");
    return sceneFrom('{' + members.toStdString() + '}');
}

std::vector<Case> cases() {
    using enum Slip;
    const Reading color;
    const Reading withAlpha{.channels = 4};
    const Reading depth{Quantity::Depth};
    const Reading stencil{Quantity::Stencil};
    const QString grey = R"("targets": [{"clear": [0.2, 0.2, 0.2]}], )";
    return {
        {WroteBecauseTested,
         R"("draws": [{"depth": 0.3, $tests("DepthWriteMask": "ZERO")}])",
         depth,
         {1},
         {0.3},
         0,
         StepKind::Write,
         "0.3, because it passed"},
        {SkippedTestBecauseNoWrite,
         R"("draws": [{"color": [1, 0, 0], "depth": 0.2},
             {"depth": 0.7, $tests("DepthWriteMask": "ZERO")}])",
         color,
         {1, 0, 0},
         {1, 1, 1},
         1,
         StepKind::DepthTest,
         "0.7 against the stored 0.2"},
        {WroteWithoutTest,
         R"("draws": [{"depth": 0.3, $tests("DepthEnable": false)}])",
         depth,
         {1},
         {0.3},
         0,
         StepKind::Write,
         "the buffer keeps 1"},
        {Sorted,
         R"("draws": [{"color": [1, 0, 0, 0.5], "depth": 0.2, $blend($over)},
             {"color": [0, 0, 1], "depth": 0.6}])",
         color,
         {0.5, 0, 0},
         {0.5, 0, 0.5},
         1,
         StepKind::DepthTest,
         "draw 2, at depth 0.6"},
        {BlendedHidden,
         R"("draws": [{"color": [0, 0, 1], "depth": 0.6},
             {"color": [1, 0, 0, 0.5], "depth": 0.8, $blend($over)}])",
         color,
         {0, 0, 1},
         {0.5, 0, 0.5},
         1,
         StepKind::DepthTest,
         "0.8, fails LESS against the stored 0.6"},
        {PassedTie,
         R"("draws": [{"color": [1, 0, 0]}, {"color": [0, 1, 0]}])",
         color,
         {1, 0, 0},
         {0, 1, 0},
         1,
         StepKind::DepthTest,
         "both 0.5"},
        {SmallerWon,
         R"("draws": [{"depth": 0.3, $tests("DepthFunc": "GREATER")}])",
         depth,
         {1},
         {0.3},
         0,
         StepKind::DepthTest,
         "its 0.3 fails against the stored 1"},
        {SkippedAlphaZero,
         R"("draws": [{"color": [1, 0, 0, 0], "depth": 0.4, $blend($over)}])",
         depth,
         {0.4},
         {1},
         0,
         StepKind::Write,
         "stores its depth, 0.4"},
        {SwappedStencilOperands,
         R"("depthStencil": {"clearStencil": 2}, "draws":
             [{$stencil(1; "StencilFunc": "LESS", "StencilPassOp": "ZERO"; )}])",
         stencil,
         {0},
         {2},
         0,
         StepKind::StencilTest,
         "is 1 < 2"},
        {KeptStencilOnReject,
         R"("draws": [{$stencil(7; "StencilFunc": "NEVER", "StencilFailOp": "REPLACE"; )}])",
         stencil,
         {7},
         {0},
         0,
         StepKind::StencilOp,
         "REPLACE turns 0 into 7"},
        {IgnoredReadMask,
         R"("depthStencil": {"clearStencil": 5}, "draws":
             [{$stencil(1; "StencilFunc": "EQUAL", "StencilPassOp": "ZERO"; "StencilReadMask": 3)}])",
         stencil,
         {0},
         {5},
         0,
         StepKind::StencilTest,
         "compares 1 with 1"},
        {IgnoredStencilWriteMask,
         R"("draws": [{$stencil(7; "StencilPassOp": "REPLACE"; "StencilWriteMask": 3)}])",
         stencil,
         {3},
         {7},
         0,
         StepKind::StencilOp,
         "from 0 to 3"},
        {IgnoredColorMask,
         R"("draws": [{$blend("RenderTargetWriteMask": "RA")}])",
         color,
         {1, 0, 0},
         {1, 1, 1},
         0,
         StepKind::Write,
         "leaves out G, B"},
        {IgnoredSampleMask,
         R"("samples": 4, "draws": [{"state": {"SampleMask": 2}}])",
         color,
         {0.25, 0.25, 0.25},
         {1, 1, 1},
         0,
         StepKind::Coverage,
         "0010"},
        {Saturated,
         R"("depthStencil": {"clearStencil": 255}, "draws": [{$stencil(0; "StencilPassOp": "INCR"; )}])",
         stencil,
         {0},
         {255},
         0,
         StepKind::StencilOp,
         "turns 255 into 0"},
        {SwappedFactors,
         R"("draws": [{"color": [1, 0, 0, 0.25], $blend($over)}])",
         color,
         {0.25, 0, 0},
         {0.75, 0, 0},
         0,
         StepKind::Blend,
         "(1, 0, 0, 0.25), and takes SRC_ALPHA"},
        {ReversedSubtraction,
         grey +
             R"("draws": [{"color": [1, 0, 0], $blend("DestBlend": "ONE", "BlendOp": "SUBTRACT")}])",
         color,
         {0.8, 0, 0},
         {0, 0.2, 0.2},
         0,
         StepKind::Blend,
         "SUBTRACT is source minus destination"},
        {ScaledMinMax,
         grey + R"("draws": [{"color": [1, 0, 0, 0.5], $blend($over, "BlendOp": "MAX")}])",
         color,
         {1, 0.2, 0.2},
         {0.5, 0.1, 0.1},
         0,
         StepKind::Blend,
         "MAX ignores them"},
        {UsedColorFactorsForAlpha,
         R"("draws": [{"color": [1, 0, 0, 0.5], $blend($over)}])",
         withAlpha,
         {0.5, 0, 0, 0.5},
         {0.5, 0, 0, 0.75},
         0,
         StepKind::Blend,
         "an alpha of 0.5"},
        {MultipliedAgain,
         R"("draws": [{"color": [0.25, 0, 0, 0.25], $blend("DestBlend": "INV_SRC_ALPHA")}])",
         color,
         {0.25, 0, 0},
         {0.0625, 0, 0},
         0,
         StepKind::Blend,
         "by its alpha, 0.25"},
        {IgnoredSrgb,
         R"("targets": [{"format": "R8G8B8A8_UNORM_SRGB"}],
             "draws": [{"color": [1, 0, 0, 0.5], $blend($over)}])",
         color,
         {188 / 255.0, 0, 0},
         {128 / 255.0, 0, 0},
         0,
         StepKind::Convert,
         "stored as (0.7373"},
        {SkippedClamp,
         R"("draws": [{"color": [2, 0, 0, 0.5], $blend($over)}])",
         color,
         {0.5, 0, 0},
         {1, 0, 0},
         0,
         StepKind::BlendInputs,
         "the source is (1, 0, 0, 0.5)"},
        {UsedOwnBlendState,
         R"("targets": [{}, {}],
             "draws": [{"outputs": [[1, 1, 1, 1], [1, 0, 0, 0.5]], $blend($over)}])",
         {.slot = 1},
         {0.5, 0, 0},
         {1, 0, 0},
         0,
         StepKind::Blend,
         "the state of slot 1"},
    };
}

/// The slip that grading names for these values.
std::optional<Misreading> diagnose(const Scene& scene, const Reading& reading,
                                   const Values& given) {
    using enum quiz::Kind;
    quiz::Question question{.kind = std::array{FinalColor, FinalDepth,
                                               FinalStencil}[static_cast<int>(reading.quantity)],
                            .scene = scene,
                            .reading = reading};
    question.solution = workOut(question);
    question.result = question.solution.numbers;
    question.mistakes = findMistakes(question);
    return grade(question, {.numbers = given}).misreading;
}

} // namespace

class MisconceptionsTest : public QObject {
    Q_OBJECT

private slots:
    void eachSlipIsFoundFromItsAnswerAndExplained() {
        std::set<Misconception> covered;
        for (const Case& each : cases()) {
            const QByteArray name = each.members.toUtf8();
            const Scene scene = sceneOf(each.members);
            const Focus focus = each.reading.focus();
            QVERIFY2(agree(finalValues(scene, each.reading), each.right, 0.003), name);
            QVERIFY2(!diagnose(scene, each.reading, each.right), name);

            const std::optional<Misreading> found = diagnose(scene, each.reading, each.believed);
            QVERIFY2(found && found->slip == each.slip, name);
            const std::optional<SlipSite> site = findSlip(scene, *found, focus);
            QVERIFY2(site && site->fragment == each.fragment, name);
            const Step step = listSteps(buildGeometry(scene), traceProbe(scene), focus)[site->step];
            QVERIFY2(step.fragment == each.fragment && step.kind == each.step, name);
            const QString text = slipText(scene, *found, focus);
            QVERIFY2(text.contains(each.feedback), qPrintable(text));
            covered.insert(found->misconception());
        }
        QCOMPARE(covered.size(), 18U);
    }

    void anAnswerThatNoSlipGivesHasNoCause() {
        QVERIFY(!diagnose(practice("3421"), {}, {0.1, 0.9, 0.3}));
    }

    void theLecturesOrderWithoutADepthTestIsDiagnosed() {
        const std::optional<Misreading> found = diagnose(practice("3421"), {}, {0.625, 0.25, 0.5});
        QVERIFY(found);
        QCOMPARE(found->misconception(), Misconception::HiddenFragmentBlends);
    }

    void nearDepthsAreToldApartInTheFeedback() {
        const Scene scene = sceneOf(R"("depthStencil": {"clearDepth": 0.99996},
            "draws": [{"depth": 0.99998, "color": [1, 0, 0, 0.5], $blend($over)}])");
        const std::optional<Misreading> found = diagnose(scene, {}, {0.5, 0, 0});
        QVERIFY(found);
        const QString text = slipText(scene, *found, {});
        QVERIFY2(text.contains("0.99998") && text.contains("0.99996"), qPrintable(text));
    }

    void idsAndTitlesAreDistinctAndLessonsExist() {
        std::set<std::string_view> ids;
        QSet<QString> titles;
        for (const Misconception misconception : allMisconceptions()) {
            ids.insert(idOf(misconception));
            QVERIFY(lessonOf(misconception) >= 1 && lessonOf(misconception) <= 16);
            titles << misconceptionTitle(misconception);
        }
        QCOMPARE(titles.size(), 18);
        QCOMPARE(ids.size(), 18U);
    }
};

QTEST_GUILESS_MAIN(MisconceptionsTest)
#include "tst_misconceptions.moc"
