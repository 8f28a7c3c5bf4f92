#include "tests/support/scenes.h"

#include <QTest>

#include <cmath>

using namespace fragstack;
using namespace fragstack::test;
using Numbers = std::array<double, 4>;

class BlendTest : public QObject {
    Q_OBJECT

    static Scene blended(ColorFormat format, const Color& source, const Color& dest,
                         BlendEquation color,
                         BlendEquation alpha = {Blend::One, Blend::Zero, BlendOp::Add}) {
        Scene scene;
        scene.framebuffer.targets = {Target{format, dest}};
        Draw& draw = scene.draws.emplace_back();
        draw.shader.outputs = {source, Color{0.875F, 0, 0, 0.0625F}};
        draw.ownState.blendFactor = {0.1875F, 0, 0, 0.3125F};
        draw.ownState.blend.renderTarget[0] = {true,     false,        color.source, color.dest,
                                               color.op, alpha.source, alpha.dest,   alpha.op};
        return scene;
    }

private slots:
    void thePracticeGivesTheLecturesAnswers() {
        QCOMPARE(finalColor(practice("342", ColorFormat::Rgba32Float)), (Numbers{0, 0.5, 1, 1}));
        QCOMPARE(finalColor(practice("3421", ColorFormat::Rgba32Float)),
                 (Numbers{0.5, 0.25, 0.5, 1}));
        QCOMPARE(finalColor(practice("3421", ColorFormat::Rgba8Unorm)),
                 (Numbers{128, 64, 128, 255}));
        QCOMPARE(finalColor(practice("1234", ColorFormat::Rgba32Float)), (Numbers{0.5, 0, 0, 1}));
        int rightOrders = 0;
        std::string order = "1234";
        do {
            rightOrders +=
                finalColor(practice(order, ColorFormat::Rgba32Float)) == Numbers{0.5, 0.25, 0.5, 1};
        } while (std::ranges::next_permutation(order).found);
        QCOMPARE(rightOrders, 4);
    }

    void everyPairOfFactorsAndEveryOperation() {
        // S = (0.75, α 0.625), D = (0.25, α 0.5), S1 = (0.875, α 0.0625), K = (0.1875, α 0.3125)
        const double red[] = {0,     1,      0.75,   0.25,   0.625,  0.375,  0.5,
                              0.5,   0.25,   0.75,   0.5,    0.1875, 0.8125, 0.875,
                              0.125, 0.0625, 0.9375, 0.3125, 0.6875};
        const double alpha[] = {0, 1,      NAN,    NAN, 0.625, 0.375,  0.5,    0.5,    NAN,   NAN,
                                1, 0.3125, 0.6875, NAN, NAN,   0.0625, 0.9375, 0.3125, 0.6875};
        const auto expected = [](BlendOp op, double s, double fs, double d, double fd) {
            return std::array{s * fs + d * fd, s * fs - d * fd, d * fd - s * fs, std::min(s, d),
                              std::max(s, d)}[static_cast<int>(op)];
        };
        for (const Blend source : allOf<Blend>()) {
            for (const Blend dest : allOf<Blend>()) {
                for (const BlendOp op : allOf<BlendOp>()) {
                    const BlendEquation equation{source, dest, op};
                    const auto s = static_cast<int>(source);
                    const auto d = static_cast<int>(dest);
                    if (!equation.usesFactors() &&
                        (isSecondSourceFactor(source) || isSecondSourceFactor(dest)))
                        continue;
                    const bool legalForAlpha = !std::isnan(alpha[s] + alpha[d]);
                    const Numbers found = finalColor(blended(
                        ColorFormat::Rgba32Float, {0.75F, 0, 0, 0.625F}, {0.25F, 0, 0, 0.5F},
                        equation,
                        legalForAlpha ? equation
                                      : BlendEquation{Blend::One, Blend::Zero, BlendOp::Add}));
                    QVERIFY(found[0] == expected(op, 0.75, red[s], 0.25, red[d]));
                    QVERIFY(found[3] ==
                            (legalForAlpha ? expected(op, 0.625, alpha[s], 0.5, alpha[d]) : 0.625));
                }
            }
        }
    }

    void inputsAreClampedOnlyOnNormalizedTargets() {
        const BlendEquation over{Blend::SrcAlpha, Blend::InvSrcAlpha, BlendOp::Add};
        QCOMPARE(finalColor(blended(ColorFormat::Rgba8Unorm, {2, 0, 0, 0.5F}, {}, over))[0], 128);
        QCOMPARE(finalColor(blended(ColorFormat::Rgba16Float, {2, 0, 0, 0.5F}, {}, over))[0], 1);
        QCOMPARE(finalColor(blended(ColorFormat::Rgba8Srgb, {1, 0, 0, 0.5F}, {}, over))[0], 188);
        // 1 − (−1) is 2, and is not clamped.
        QCOMPARE(finalColor(blended(ColorFormat::Rgba8Snorm, {-1, 0, 0, 1}, {0.25F},
                                    {Blend::Zero, Blend::InvSrcColor, BlendOp::Add}))[0],
                 64);
    }

    void floatsKeepNanAndSignedZero() {
        const Numbers kept =
            finalColor(blended(ColorFormat::Rgba32Float, {INFINITY, NAN, 5, 1}, {1, 1, 1, 1},
                               {Blend::Zero, Blend::One, BlendOp::Add}));
        QVERIFY(std::isnan(kept[0]) && std::isnan(kept[1]) && kept[2] == 1);
        const Numbers sum =
            finalColor(blended(ColorFormat::Rgba32Float, {-0.0F, -0.0F, 1e-40F, 1},
                               {-0.0F, 0, 0, 1}, {Blend::One, Blend::One, BlendOp::Add}));
        QVERIFY(std::signbit(sum[0]) && !std::signbit(sum[1]) && sum[2] == 0);
        const Numbers least =
            finalColor(blended(ColorFormat::Rgba32Float, {NAN, 3, 0, 1}, {2, NAN, -0.0F, 1},
                               {Blend::One, Blend::One, BlendOp::Min}));
        QVERIFY(least[0] == 2 && least[1] == 3 && std::signbit(least[2]));
    }

    void aMissingAlphaReadsAsOne() {
        QCOMPARE(finalColor(blended(ColorFormat::Bgrx8Unorm, {1, 1, 1, 1}, {0, 0, 0, 0},
                                    {Blend::InvDestAlpha, Blend::Zero, BlendOp::Add}))[0],
                 0);
    }

    void everyLogicOpFollowsItsTruthTable() {
        // With s = 1100 and d = 1010, a result's four bits are the whole truth table.
        const int tables[] = {0b0000, 0b1111, 0b1100, 0b0011, 0b1010, 0b0101, 0b1000, 0b0111,
                              0b1110, 0b0001, 0b0110, 0b1001, 0b0100, 0b0010, 0b1101, 0b1011};
        Scene scene =
            sceneFrom(R"({"targets": [{"format": "R8G8B8A8_UINT", "clear": [170, 0, 0, 0]}],
            "draws": [{"color": [460, 0, 0, 0], "state": {"BlendState": {"RenderTarget": [{"LogicOpEnable": true}]}}}]})");
        for (const LogicOp op : allOf<LogicOp>()) {
            scene.draws[0].ownState.blend.renderTarget[0].logicOp = op;
            QCOMPARE(finalColor(scene)[0], tables[static_cast<int>(op)] * 0x11);
        }
    }

    void slotZeroGovernsAllTargetsUnlessTheyAreIndependent() {
        Scene scene = sceneFrom(
            R"({"targets": [{}, null, {"clear": [0.2, 0.2, 0.2, 0.2]}, {"clear": [0, 1, 0, 1]}],
            "draws": [{"outputs": [[1, 1, 1, 1], [1, 1, 1, 1], [0.4, 0.4, 0.4, 0.4]], "state": {"BlendState": {"RenderTarget": [
                {"BlendEnable": true, "DestBlend": "ONE", "RenderTargetWriteMask": "RG"}, {}, {"RenderTargetWriteMask": "BA"}]}}}]})");
        QCOMPARE(finalSample(scene).color[2], (ColorCodes{153, 153, 51, 51}));
        QCOMPARE(finalSample(scene).color[3], (ColorCodes{0, 255, 0, 255}));
        scene.draws[0].ownState.blend.independentBlendEnable = true;
        QCOMPARE(finalSample(scene).color[2], (ColorCodes{51, 51, 102, 102}));
    }
};

QTEST_APPLESS_MAIN(BlendTest)
#include "tst_blend.moc"
