#include "core/scene/reader.h"

#include <QTest>

using namespace fragstack;

class ValidationTest : public QObject {
    Q_OBJECT

    static QString scene(const QString& state, const QString& draw = {}, const QString& root = {}) {
        return '{' + root + R"("draws": [{)" + draw + R"("state": {)" + state + "}}]}";
    }
    static QString target(const QString& members) {
        return R"("BlendState": {"RenderTarget": [{)" + members + "}]}";
    }

private slots:
    void eachRuleNamesItsMember_data() {
        using enum Problem;
        QTest::addColumn<QString>("json");
        QTest::addColumn<Problem>("problem");
        QTest::addColumn<QString>("member");
        QTest::addColumn<bool>("isError");
        int number = 0;
        bool isError = true;
        const auto row = [&](const QString& json, Problem problem, const QString& member) {
            QTest::addRow("%d %s", ++number, qPrintable(member))
                << json << problem << member << isError;
        };
        const QString integers = R"("targets": [{"format": "R8G8B8A8_UINT"}],)";
        const QString twoOutputs = R"("outputs": [[1, 1, 1], [1, 1, 1]],)";
        const QString dual = R"("BlendEnable": true, "DestBlend": "SRC1_ALPHA")";
        const QString coverage = R"("BlendState": {"AlphaToCoverageEnable": true})";

        row(scene(target(R"("BlendEnable": true, "DestBlendAlpha": "INV_SRC_COLOR")")),
            ColorFactorInAlpha, "RenderTarget[0].DestBlendAlpha");
        row(scene(target(R"("BlendEnable": true, "LogicOpEnable": true)"), {}, integers),
            BlendWithLogicOp, "LogicOpEnable");
        row(scene(
                R"("BlendState": {"IndependentBlendEnable": true, "RenderTarget": [{"LogicOpEnable": true}]})",
                {}, integers),
            LogicOpIndependent, "LogicOpEnable");
        row(scene(target(R"("LogicOpEnable": true)")), LogicOpNeedsUint, "LogicOpEnable");
        row(scene(target(R"("BlendEnable": true)"), {}, integers), BlendOnInteger, "BlendEnable");
        row(scene(target(dual), twoOutputs, R"("targets": [{}, {}],)"), DualSourceSlot,
            "DestBlend");
        row(scene(target(dual)), DualSourceOutput, "DestBlend");
        row(scene(target(dual + R"(, "BlendOpAlpha": "MAX")"), twoOutputs), DualSourceOp,
            "BlendOpAlpha");
        row(scene(R"("Viewport": {"MaxDepth": 1.5})"), ViewportRange, "Viewport.MaxDepth");
        row(scene(coverage, R"("outputs": [],)"), NeedsOutputAlpha, "AlphaToCoverageEnable");
        row(R"({"states": {"unused": {"Viewport": {"MinDepth": -1}}}})", ViewportRange,
            "states.unused.Viewport.MinDepth");

        isError = false;
        row(scene(R"("SampleMask": 2)"), SampleMaskEmpty, "SampleMask");
        row(scene(target(R"("RenderTargetWriteMask": 0)"), {}, R"("depthStencil": null,)"),
            WritesNothing, "RenderTargetWriteMask");
        row(scene(R"("DepthStencilState": {"DepthEnable": false})"), DepthWriteWithoutTest,
            "DepthWriteMask");
        row(scene({}, {}, R"("depthStencil": {"readOnlyDepth": true},)"), DepthWriteReadOnly,
            "DepthWriteMask");
        row(scene(R"("DepthStencilState": {"StencilEnable": true})", {},
                  R"("depthStencil": {"format": "D16_UNORM"},)"),
            NoStencilBits, "StencilEnable");
        row(scene(R"("StencilRef": 256, "DepthStencilState": {"StencilEnable": true})"),
            StencilRefWide, "StencilRef");
        row(scene(
                R"("RasterizerState": {"CullMode": "NONE"}, "DepthStencilState": {"StencilEnable": true, "FrontFace": {"StencilPassOp": "INCR"}})"),
            FrontFaceOnly, "BackFace.StencilFunc");
        row(scene(target(R"("SrcBlend": "SRC_ALPHA")")), FactorsWithoutBlend, "BlendEnable");
        row(scene(R"("BlendState": {"RenderTarget": [{}, {"BlendEnable": true}]})"), SlotIgnored,
            "IndependentBlendEnable");
        row(scene(R"("RasterizerState": {"DepthBias": -0.0004})"), BiasFraction, "DepthBias");
        row(scene(R"("DepthBounds": [1, 0], "DepthStencilState": {"DepthBoundsTestEnable": true})"),
            BoundsEmpty, "DepthBounds");
        row(scene(R"("ScissorRect": [4, 4, 2, 2])"), ScissorEmpty, "ScissorRect");
        row(scene(R"("Viewport": {"MinDepth": 1, "MaxDepth": 0})"), ViewportReversed, "MinDepth");
        row(scene(coverage, R"("coverage": 1,)"), CoverageOverridesAlpha, "AlphaToCoverageEnable");
        row(scene(coverage), AlphaToCoverageOneSample, "AlphaToCoverageEnable");
        row(scene({}, R"("color": [255, 0, 0],)"), ColorLooksLikeBytes, "draws[0].color");
        row(scene({}, R"("color": [0.5, 0, 0],)", integers), FractionInInteger, "color");
        row(scene(target(R"("LogicOpEnable": true)"), R"("color": [256, 0, 0],)", integers),
            LogicSourceWide, "color");
        row(R"({"depthStencil": {"clearDepth": 2}})", ClearDepthClamped, "clearDepth");
    }

    void eachRuleNamesItsMember() {
        QFETCH(QString, json);
        QFETCH(Problem, problem);
        QFETCH(QString, member);
        QFETCH(bool, isError);
        const SceneReading reading = readScene(json.toUtf8().constData());
        QVERIFY(reading.scene);
        QCOMPARE(reading.usable(), !isError);
        QVERIFY(!reading.diagnostics.empty());
        QCOMPARE(reading.diagnostics[0].problem, problem);
        QVERIFY2(toString(reading.diagnostics[0].path).ends_with(member.toUtf8().constData()),
                 toString(reading.diagnostics[0].path).c_str());
    }

    void legalOdditiesPassInSilence() {
        for (
            const QString& json :
            {scene(target(
                 R"("BlendEnable": true, "SrcBlendAlpha": "SRC_ALPHA_SAT", "DestBlendAlpha": "BLEND_FACTOR")")),
             scene(target(R"("SrcBlendAlpha": "SRC_COLOR")")),
             scene(target(R"("BlendEnable": true)"), {},
                   R"("targets": [{}, {"format": "R8G8B8A8_UINT"}],)"),
             scene(target(R"("RenderTargetWriteMask": 0)")), scene({}, R"("color": [2, 0, 0],)")})
            QVERIFY2(readScene(json.toUtf8().constData()).diagnostics.empty(), qPrintable(json));
    }

    void aSharedStateIsReportedOnceAtItsOwnLine() {
        const SceneReading reading =
            readScene("{\"draws\": [{\"state\": \"s\"}, {\"state\": \"s\"}],\n\"states\": {\"s\": "
                      "{\n\"samplemask\": 0}}}");
        QCOMPARE(reading.diagnostics.size(), 1U);
        QCOMPARE(reading.diagnostics[0].line, 3);
    }
};

QTEST_APPLESS_MAIN(ValidationTest)
#include "tst_validation.moc"
