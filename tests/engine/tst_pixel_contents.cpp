#include "core/render/pixel_contents.h"
#include "core/render/renderer.h"
#include "tests/support/scenes.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class PixelContentsTest : public QObject {
    Q_OBJECT

private slots:
    void aTraceAndAFrameGiveTheSameAnswers() {
        // Only sample 1 lies in the right quarter of a pixel.
        const Scene scene = sceneFrom(R"({"samples": 4, "targets": [{"format": "R8G8_UNORM"}, null],
            "depthStencil": {"format": "D16_UNORM"}, "draws": [{"rect": [0.75, 0, 1, 1], "depth": 0.2}]})");
        const PixelTrace trace = traceProbe(scene);
        const Frame frame = render(scene);
        for (const PixelContents& pixel :
             {PixelContents(scene.framebuffer, trace, kEndOfFrame), PixelContents(frame, {0, 0})}) {
            QCOMPARE(pixel.channel(0, 0)->raw(), 64.0);
            QCOMPARE(pixel.channel(0, 1)->exact(), 64.0 / 255);
            QCOMPARE(pixel.depth()->value(), 1.0F);
            QVERIFY(!pixel.channel(0, 2) && !pixel.color(1) && !pixel.stencil());
        }
        for (const PixelContents& sample : {PixelContents(scene.framebuffer, trace, kEndOfFrame, 1),
                                            PixelContents(frame, {0, 0}, 1)}) {
            QCOMPARE(sample.channel(0, 0)->raw(), 255.0);
            QCOMPARE(sample.depth()->raw(), 13107.0);
        }
        QCOMPARE(PixelContents(scene.framebuffer, trace, Moment::before(0), 1).depth()->raw(),
                 65535.0);
    }

    void theTraceHoldsEveryOperand() {
        const PixelTrace trace =
            traceProbe(sceneFrom(R"({"targets": [{"format": "R8G8B8A8_UNORM_SRGB"}],
            "depthStencil": {"format": "D32_FLOAT_S8X24_UINT", "clearDepth": 0.75, "clearStencil": "0x35"},
            "draws": [{"color": [0.5, 2, 0, 0.5], "depth": 0.5, "state": {"StencilRef": "0x1A5",
                "Viewport": {"MinDepth": 0.25, "MaxDepth": 0.5},
                "DepthStencilState": {"StencilEnable": true, "StencilReadMask": 15, "StencilWriteMask": 3,
                    "FrontFace": {"StencilFunc": "EQUAL", "StencilPassOp": "INVERT"}}}}]})"));
        const SampleTrace& sample = trace.fragments.at(0).samples.at(0);
        const StencilTrace& stencil = sample.stencil;
        QCOMPARE((QList<int>{stencil.reference, stencil.stored, stencil.left, stencil.right,
                             stencil.readMask, stencil.writeMask}),
                 (QList<int>{0xA5, 0x35, 5, 5, 15, 3}));
        QCOMPARE(stencil.operation, StencilOp::Invert);
        QCOMPARE((QList{sample.depth.mapped, sample.depth.rounded, sample.depth.stored}),
                 (QList{0.375F, 0.375F, 0.75F}));
        const TargetTrace& target = sample.targets.at(0);
        QCOMPARE(target.inRange[1], 1.0F);
        QVERIFY(std::abs(target.encoded[0] - 0.73536) < 1e-5);
        QCOMPARE(target.scaled[kAlpha], 127.5);
    }
};

QTEST_APPLESS_MAIN(PixelContentsTest)
#include "tst_pixel_contents.moc"
