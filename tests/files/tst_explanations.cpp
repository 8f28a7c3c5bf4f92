#include "app/text/api_names.h"
#include "app/text/explainer.h"
#include "app/text/numbers.h"
#include "core/verify/random_scene.h"
#include "tests/support/scenes.h"

#include <QRegularExpression>
#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class ExplanationsTest : public QObject {
    Q_OBJECT

    /// The last step of a kind, as one line with single spaces.
    static QString said(const Scene& scene, StepKind kind, Wording wording = {}) {
        const Geometry geometry = buildGeometry(scene);
        const PixelTrace trace = tracePixel(geometry, scene.probePixel());
        QString text;
        for (const Step& step : listSteps(geometry, trace, {})) {
            if (step.kind == kind)
                text = plainLines(Explainer(scene, geometry, trace, {}, wording).explain(step))
                           .join(u' ')
                           .simplified();
        }
        return text;
    }

private slots:
    void aValueNearALimitShowsWhichSideItIsOn() {
        const QString rounded = said(
            sceneFrom(
                R"({"targets": [{"format": "R8G8B8A8_UNORM"}], "draws": [{"color": [0.49999, 0, 0, 1]}]})"),
            StepKind::Convert);
        QVERIFY2(rounded.contains(QRegularExpression("0.49999 × 255 = 127.497. → 127")),
                 qPrintable(rounded));
        const QString clipped =
            said(sceneFrom(R"({"draws": [{"depth": 1.00001}]})"), StepKind::Coverage);
        QVERIFY2(clipped.contains("z = 1.00001,"), qPrintable(clipped));
        const QString written =
            said(sceneFrom(R"({"draws": [{"depth": 0.6}, {"depth": 0.59999}]})"), StepKind::Write);
        QVERIFY2(written.contains("0.59999"), qPrintable(written));
    }

    void eachStepShowsItsNumbers_data() {
        using enum StepKind;
        QTest::addColumn<QString>("json");
        QTest::addColumn<StepKind>("kind");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QString& root, const QString& draw, StepKind kind,
                            const QString& expected) {
            QTest::newRow(qPrintable(expected))
                << '{' + root + R"("draws": [{)" + draw + "}]}" << kind << expected;
        };
        const auto blend = [](const QString& members) {
            return R"("state": {"BlendState": {"RenderTarget": [{"BlendEnable": true, )" + members +
                   "}]}}";
        };
        const auto format = [](const QString& name, const QString& clear = "0, 0, 0") {
            return "\"targets\": [{\"format\": \"" + name + "\", \"clear\": [" + clear + "]}],";
        };
        const QString stencil =
            R"("state": {"StencilRef": 19, "DepthStencilState": {"StencilEnable": true, "StencilReadMask": 15, "StencilWriteMask": 15, "FrontFace": )";

        row(R"("samples": 4,)", R"("rect": [0, 0, 0.5, 1], "state": {"SampleMask": 3})", Coverage,
            "covered 0101 sample mask & 0011 kept = 0001");
        row({}, R"("depth": 1.5)", Coverage, "z = 1.5, outside 0 to 1");
        row({}, R"("color": [1, 1, 1, 0.25], "discardBelow": 0.5)", Coverage,
            "discard if 0.25 < 0.5");
        row({},
            R"("state": {"DepthStencilState": {"DepthBoundsTestEnable": true}, "DepthBounds": [0.2, 0.7]})",
            Bounds, "0.2 ≤ 1 ≤ 0.7 false");
        row(R"("depthStencil": {"clearStencil": 36},)", stencil + R"({"StencilFunc": "GREATER"}}})",
            StencilTest, "3 > 4 false");
        row(R"("depthStencil": {"clearStencil": 15},)", stencil + R"({"StencilPassOp": "INCR"}}})",
            StencilOp,
            "operation's result 0001 0000 16 write mask 0000 1111 15 new value 0000 0000 0");
        row({}, R"("state": {"Viewport": {"MinDepth": 0.2, "MaxDepth": 0.6}})", DepthValue,
            "viewport 0.2 + 0.5 × (0.6 − 0.2) 0.4");
        row(R"("depthStencil": {"format": "D16_UNORM"},)", R"("depth": 0.50001)", DepthValue,
            "32768 / 65535 0.500008");
        row(R"("depthStencil": {"format": "D32_FLOAT", "clearDepth": 0.5},)", R"("depth": 0.50001)",
            DepthTest, "0.50001 < 0.5 false");
        row({}, R"("color": [2, 0, 0], )" + blend(R"("DestBlend": "ONE")"), BlendInputs, "R 2 → 1");
        row(format("R8G8B8A8_UNORM_SRGB", "0.5, 0, 0"), blend(R"("DestBlend": "ONE")"), BlendInputs,
            "R 0.7373 → 0.5029");
        row(format("R32_FLOAT", "0.25, 0, 0"),
            blend(R"("DestBlend": "ONE", "BlendOp": "REV_SUBTRACT")"), Blend,
            "R 0.25 × 1 − 1 × 1 = −0.75");
        row(format("R32_FLOAT", "1, 0, 0"),
            R"("color": ["Infinity", 0, 0], )" + blend(R"("SrcBlend": "ZERO", "DestBlend": "ONE")"),
            Blend, "R ∞ × 0 + 1 × 1 = NaN");
        row(format("R8G8B8A8_UINT", "10, 0, 0"),
            R"("color": [12, 0, 0], "state": {"BlendState": {"RenderTarget": [{"LogicOpEnable": true, "LogicOp": "XOR"}]}})",
            Logic, "R 0000 1100 0000 1010 → 0000 0110 6");
        row({}, R"("color": [0.5, 0, 0])", Convert, "R 0.5 × 255 = 127.5 → 128 → 0.502");
        row(format("R8G8B8A8_UNORM_SRGB"), R"("color": [0.5, 0, 0])", Convert,
            "R 0.5 → 0.7354 × 255 = 187.52 → 188");
        row(format("R16_FLOAT"), R"("color": [0.7, 0, 0])", Convert, "R 0.7 → 0.699707");
        row(R"("samples": 4,)", R"("state": {"SampleMask": 1})", Resolve,
            "1/4 × (1, 1, 1, 1) + 3/4 × (0, 0, 0, 1) → (0.251, 0.251, 0.251, 1)");
    }

    void eachStepShowsItsNumbers() {
        QFETCH(QString, json);
        QFETCH(StepKind, kind);
        QFETCH(QString, expected);
        const QString text = said(sceneFrom(json.toStdString()), kind);
        QVERIFY2(text.contains(expected), qPrintable(text));
    }

    void theReadersNamesAndScaleAreUsed() {
        const QString text =
            said(practice("3421"), StepKind::Blend, {Vocabulary::WebGpu, ColorScale::Byte});
        QVERIFY2(text.contains("one-minus-src-alpha") &&
                     text.contains("R 255 × 0.5 + 0 × 0.5 = 127.5"),
                 qPrintable(text));
    }

    void proseFollowsTheReadersNamesUnlessItIsAboutAnApi() {
        QCOMPARE(withApiNames("`INCR_SAT`, INCR와 LESS_EQUAL on a GPU\n\nDirect3D has INCR",
                              Vocabulary::OpenGL),
                 "`INCR`, INCR_WRAP와 LEQUAL on a GPU\n\nDirect3D has INCR");
        QCOMPARE(withApiNames("ADD {ADD.depth}", Vocabulary::OpenGL), "FUNC_ADD {ADD.depth}");
        QCOMPARE(withApiNames("ALPHA_FACTOR or ONE", Vocabulary::WebGpu), "ALPHA_FACTOR or one");
    }

    void everyStepOfAnySceneHasWordsAndEveryEquationAddsUp() {
        int equations = 0;
        for (std::uint32_t seed = 0; seed < 1500; ++seed) {
            const Scene scene = randomScene(seed, Features::All);
            const Geometry geometry = buildGeometry(scene);
            const PixelTrace trace = tracePixel(geometry, scene.probePixel());
            const Focus focus{static_cast<int>(seed) % scene.framebuffer.samples,
                              static_cast<int>(seed) % std::max(scene.framebuffer.slotCount(), 1)};
            const Explainer explainer(scene, geometry, trace, focus, {});
            const std::vector<Step> steps = listSteps(geometry, trace, focus);
            for (int index = 0; index < std::ssize(steps); ++index) {
                const Explanation explanation = explainer.explain(steps[index]);
                QVERIFY(!explanation.headline.isEmpty() && !explanation.question.isEmpty());
                QVERIFY(!plainLines(explanation).join(u' ').contains(QRegularExpression("%[1-9]")));
                const bool inFragment =
                    steps[index].kind != StepKind::Start && steps[index].kind != StepKind::Resolve;
                QCOMPARE(std::ranges::count(explainer.stages(steps, index, false), true,
                                            &Stage::current),
                         inFragment ? 1 : 0);
                for (const CellRow& row : explanation.table) {
                    if (steps[index].kind != StepKind::Blend || row[2].text != u"×" ||
                        row[8].text != u"=")
                        continue;
                    const auto at = [&](int column) {
                        return parseNumber(row[column].text).value();
                    };
                    const double byHand =
                        at(1) * at(3) + (row[4].text == u"+" ? 1 : -1) * at(5) * at(7);
                    QVERIFY2(std::abs(byHand - at(9)) <= 0.0001 * std::max(1.0, std::abs(byHand)),
                             QByteArray::number(seed));
                    ++equations;
                }
            }
        }
        QVERIFY(equations > 100);
    }
};

QTEST_GUILESS_MAIN(ExplanationsTest)
#include "tst_explanations.moc"
