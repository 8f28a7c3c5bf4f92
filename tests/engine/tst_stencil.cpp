#include "core/render/renderer.h"
#include "tests/support/scenes.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class StencilTest : public QObject {
    Q_OBJECT

    /// A row of 256 pixels that holds every stencil value once, and one white draw over it.
    static Scene everyValue() {
        Scene scene;
        scene.framebuffer.width = 256;
        for (int value = 0; value < 256; ++value)
            scene.framebuffer.depthStencil->stencilPatches.push_back(
                {{value, 0, 1, 1}, static_cast<std::uint8_t>(value)});
        scene.draws.emplace_back().ownState.depthStencil.stencilEnable = true;
        return scene;
    }

private slots:
    void everyFunctionComparesEveryReferenceWithEveryValue() {
        Scene scene = everyValue();
        PipelineState& state = scene.draws[0].ownState;
        for (const int mask : {0xFF, 0x0F, 0xA4, 0}) {
            for (const ComparisonFunc func : allOf<ComparisonFunc>()) {
                for (int reference = 0; reference < 256; ++reference) {
                    state.depthStencil.stencilReadMask = static_cast<std::uint8_t>(mask);
                    state.depthStencil.frontFace.func = func;
                    state.stencilRef = static_cast<std::uint32_t>(reference);
                    const Frame frame = render(scene);
                    for (int stored = 0; stored < 256; ++stored) {
                        // In Direct3D's order, the functions count through less, equal and greater
                        // as bits.
                        const int left = reference & mask;
                        const int right = stored & mask;
                        const int relation = left < right ? 1 : left == right ? 2 : 4;
                        if ((frame.color[0][0].at(stored) == 255) !=
                            ((static_cast<int>(func) & relation) != 0))
                            QFAIL(qPrintable(QString("%1, function %2, %3, mask %4")
                                                 .arg(reference)
                                                 .arg(static_cast<int>(func))
                                                 .arg(stored)
                                                 .arg(mask)));
                    }
                }
            }
        }
    }

    void everyOperationActsOnEveryValueThroughEveryWriteMask() {
        Scene scene = everyValue();
        PipelineState& state = scene.draws[0].ownState;
        state.stencilRef = 0x15A;
        state.depthStencil.stencilReadMask = 0x03;
        for (const StencilOp op : allOf<StencilOp>()) {
            for (int mask = 0; mask < 256; ++mask) {
                state.depthStencil.frontFace.passOp = op;
                state.depthStencil.stencilWriteMask = static_cast<std::uint8_t>(mask);
                const Frame frame = render(scene);
                for (int old = 0; old < 256; ++old) {
                    const int results[] = {old,
                                           0,
                                           0x5A,
                                           std::min(old + 1, 255),
                                           std::max(old - 1, 0),
                                           255 - old,
                                           (old + 1) % 256,
                                           (old + 255) % 256};
                    if (static_cast<int>(frame.stencil.at(old)) !=
                        ((old & ~mask) | (results[static_cast<int>(op)] & mask)))
                        QFAIL(qPrintable(QString("operation %1 on %2, mask %3")
                                             .arg(static_cast<int>(op))
                                             .arg(old)
                                             .arg(mask)));
                }
            }
        }
    }

    void eachFaceAndOutcomeTakesItsOwnOperation() {
        for (const Face face : allOf<Face>()) {
            for (const bool stencilPasses : {false, true}) {
                for (const bool depthPasses : {false, true}) {
                    Scene scene =
                        sceneFrom(R"({"depthStencil": {"clearStencil": 10}, "draws": [{"state": {
                        "StencilRef": 77, "RasterizerState": {"CullMode": "NONE"}, "DepthStencilState": {"StencilEnable": true,
                        "FrontFace": {"StencilFailOp": "ZERO", "StencilDepthFailOp": "INCR", "StencilPassOp": "REPLACE"},
                        "BackFace": {"StencilFailOp": "INVERT", "StencilDepthFailOp": "DECR", "StencilPassOp": "KEEP"}}}}]})");
                    DepthStencilState& tests = scene.draws[0].ownState.depthStencil;
                    scene.draws[0].face = face;
                    (face == Face::Front ? tests.frontFace : tests.backFace).func =
                        stencilPasses ? ComparisonFunc::Always : ComparisonFunc::Never;
                    tests.depthFunc = depthPasses ? ComparisonFunc::Always : ComparisonFunc::Never;
                    const std::uint32_t expected[2][3] = {{0, 11, 77}, {245, 9, 10}};
                    QCOMPARE(finalSample(scene).stencil,
                             expected[static_cast<int>(face)][stencilPasses ? 1 + depthPasses : 0]);
                    QCOMPARE(finalSample(scene).depth,
                             stencilPasses && depthPasses ? 8388608U : 16777215U);
                }
            }
        }
    }

    void aRemovedSampleAndAReadOnlyViewKeepTheirValue() {
        Scene scene = everyValue();
        scene.draws[0].ownState.depthStencil.frontFace = {ComparisonFunc::Always, StencilOp::Zero,
                                                          StencilOp::Zero, StencilOp::Zero};
        QCOMPARE(finalSample(scene).stencil, 0U);
        const std::function<void(Scene&)> guards[] = {
            [](Scene& each) { each.draws[0].ownState.sampleMask = 0; },
            [](Scene& each) { each.draws[0].shader.discardBelow = 2; },
            [](Scene& each) { each.framebuffer.depthStencil->readOnlyStencil = true; },
            [](Scene& each) {
                each.draws[0].ownState.depthStencil.depthBoundsTestEnable = true;
                each.draws[0].ownState.depthBounds = {0, 0.5F};
            }};
        for (const auto& guard : guards) {
            Scene guarded = scene;
            guard(guarded);
            QCOMPARE(finalSample(guarded).stencil, 128U);
        }
    }

    void withoutStencilBitsTheTestPasses() {
        Scene scene = everyValue();
        scene.framebuffer.depthStencil->format = DepthFormat::D32Float;
        scene.draws[0].ownState.depthStencil.frontFace.func = ComparisonFunc::Never;
        QCOMPARE(finalColor(scene)[0], 255);
    }
};

QTEST_APPLESS_MAIN(StencilTest)
#include "tst_stencil.moc"
