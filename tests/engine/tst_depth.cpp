#include "tests/support/scenes.h"

#include <QTest>

#include <bit>

using namespace fragstack;
using namespace fragstack::test;

class DepthTest : public QObject {
    Q_OBJECT

    static Scene oneDraw(const std::string& view, const std::string& draw) {
        return sceneFrom(R"({"size": [4, 1], "probe": [1, 0], "depthStencil": {)" + view +
                         R"(}, "draws": [{)" + draw + "}]}");
    }
    static float floatDepthAfter(const std::string& draw) {
        return std::bit_cast<float>(finalSample(oneDraw(R"("format": "D32_FLOAT")", draw)).depth);
    }
    static bool isDrawn(const Scene& scene) { return finalColor(scene)[0] == 255; }

private slots:
    void everyFunctionJudgesNearerEqualAndFartherInEveryFormat() {
        const char* passes[] = {"---", "x--", "-x-", "xx-", "--x", "x-x", "-xx", "xxx"};
        for (const DepthFormat format : allOf<DepthFormat>()) {
            for (const ComparisonFunc func : allOf<ComparisonFunc>()) {
                Scene scene = oneDraw(R"("clearDepth": 0.5)", "");
                scene.framebuffer.depthStencil->format = format;
                scene.draws[0].ownState.depthStencil.depthFunc = func;
                QString found;
                for (const float depth : {0.25F, 0.5F, 0.75F}) {
                    scene.draws[0].depth = depth;
                    found += isDrawn(scene) ? 'x' : '-';
                }
                QCOMPARE(found, passes[static_cast<int>(func)]);
            }
        }
    }

    void depthIsRoundedBeforeItIsCompared() {
        const std::string draw =
            R"("depth": 0.50001, "state": {"DepthStencilState": {"DepthFunc": "EQUAL"}})";
        QVERIFY(isDrawn(oneDraw(R"("format": "D16_UNORM", "clearDepth": 0.5)", draw)));
        QVERIFY(!isDrawn(oneDraw(R"("format": "D32_FLOAT", "clearDepth": 0.5)", draw)));
    }

    void writingNeedsTheTestTheMaskAndAWritableView() {
        QCOMPARE(floatDepthAfter(""), 0.5F);
        QCOMPARE(floatDepthAfter(R"("state": {"DepthStencilState": {"DepthEnable": false}})"),
                 1.0F);
        QCOMPARE(floatDepthAfter(R"("state": {"DepthStencilState": {"DepthWriteMask": "ZERO"}})"),
                 1.0F);
        QCOMPARE(finalSample(oneDraw(R"("readOnlyDepth": true)", "")).depth, 16777215U);
        QVERIFY(isDrawn(sceneFrom(
            R"({"depthStencil": null, "draws": [{"state": {"DepthStencilState": {"DepthFunc": "NEVER"}}}]})")));
    }

    void depthIsClippedThenMappedThenClamped() {
        const std::string range = R"("Viewport": {"MinDepth": 0.25, "MaxDepth": 0.75})";
        const std::string unclipped =
            R"("state": {"RasterizerState": {"DepthClipEnable": false}, )" + range + "}";
        QCOMPARE(floatDepthAfter(R"("depth": 0.25, "state": {)" + range + "}"), 0.375F);
        QCOMPARE(floatDepthAfter(R"("depth": -0.25, "shaderDepth": 0.5)"), 1.0F);
        QCOMPARE(floatDepthAfter(R"("depth": 3, )" + unclipped), 0.75F);
        QCOMPARE(floatDepthAfter(R"("depth": "NaN", )" + unclipped), 0.25F);
        QCOMPARE(floatDepthAfter(R"("depth": "NaN")"), 1.0F);
        QCOMPARE(floatDepthAfter(R"("shaderDepth": 0, "state": {)" + range + "}"), 0.25F);
        QCOMPARE(floatDepthAfter(
                     R"("depth": 0.25, "state": {"Viewport": {"MinDepth": 1, "MaxDepth": 0}})"),
                 0.75F);
    }

    void aSlopedTriangleIsCutWhereItLeavesTheRange() {
        // z = x / 2 − 0.5, so the centres of the four pixels have −0.25, 0.25, 0.75 and 1.25.
        Scene scene = oneDraw(R"("format": "D32_FLOAT")",
                              R"("triangles": [[[0, 0, -0.5], [8, 0, 3.5], [0, 8, -0.5]]])");
        const float expected[] = {1, 0.25F, 0.75F, 1};
        for (int x = 0; x < 4; ++x) {
            scene.probe = Pixel{x, 0};
            QCOMPARE(std::bit_cast<float>(finalSample(scene).depth), expected[x]);
        }
    }

    void biasCountsStepsAndSlope() {
        const auto biased = [](const std::string& members) {
            return R"("state": {"RasterizerState": {)" + members + "}}";
        };
        QCOMPARE(finalSample(oneDraw(R"("format": "D16_UNORM")",
                                     R"("depth": 0.25, )" + biased(R"("DepthBias": -100)")))
                     .depth,
                 16384U - 100);
        // At 0.25 a float's step is 2⁻²⁵.
        QCOMPARE(floatDepthAfter(R"("depth": 0.25, )" + biased(R"("DepthBias": 4194304)")), 0.375F);
        // z = x / 16, which is 0.09375 at the pixel.
        const std::string ramp = R"("triangles": [[[0, 0, 0], [8, 0, 0.5], [0, 8, 0]]], )";
        QCOMPARE(floatDepthAfter(ramp + biased(R"("SlopeScaledDepthBias": 2)")), 0.21875F);
        QCOMPARE(floatDepthAfter(ramp +
                                 biased(R"("SlopeScaledDepthBias": 2, "DepthBiasClamp": 0.03125)")),
                 0.125F);
        QCOMPARE(floatDepthAfter(
                     ramp + biased(R"("SlopeScaledDepthBias": -9, "DepthBiasClamp": -0.03125)")),
                 0.0625F);
    }

    void thePiecesOfAClippedTriangleShareOneBias() {
        const Geometry geometry =
            buildGeometry(sceneFrom(R"({"size": [8, 8], "depthStencil": {"format": "D32_FLOAT"},
            "draws": [{"triangles": [[[0, 0, 0.1], [8, 0, -0.2], [0, 8, 0.9]]], "state": {"RasterizerState": {"DepthBias": 1000}}}]})"));
        QCOMPARE(geometry.triangleCount(), 2);
        // The largest z, 0.9, has the exponent −1.
        for (const Triangle& piece : geometry.triangles)
            QVERIFY(piece.bias == 1000 * 0x1p-24F);
    }

    void boundsLookAtTheStoredDepthOnly() {
        const auto within = [](const std::string& bounds) {
            return isDrawn(oneDraw(
                R"("format": "D32_FLOAT", "clearDepth": 0.5)",
                R"("depth": 0.1, "state": {"DepthStencilState": {"DepthBoundsTestEnable": true}, "DepthBounds": )" +
                    bounds + "}"));
        };
        QVERIFY(within("[0.5, 0.5]"));
        QVERIFY(within(R"(["NaN", 0.6])"));
        QVERIFY(!within("[0, 0.4]"));
        QVERIFY(!within("[0.6, 0.4]"));
    }
};

QTEST_APPLESS_MAIN(DepthTest)
#include "tst_depth.moc"
