#include "core/render/renderer.h"
#include "core/verify/comparison.h"
#include "tests/support/scenes.h"

#include <QTest>

using namespace fragstack;
using namespace fragstack::test;

class ComparisonTest : public QObject {
    Q_OBJECT

    /// The engine's frame against itself, with one stored code moved.
    static Comparison withShifted(const Scene& scene, Plane Frame::* buffer, int by) {
        const Geometry geometry = buildGeometry(scene);
        const Frame expected = render(geometry);
        Frame found = expected;
        Plane& plane = buffer ? found.*buffer : found.color[0][0];
        plane.store(0, 1, std::array{plane.at(0) + by});
        const Comparison whole = compareFrames(geometry, expected, found);
        if (comparePixel(geometry, tracePixel(geometry, {0, 0}), found, kAllTriangles).differing !=
            whole.differing)
            throw std::runtime_error("the pixel's check and the frame's check disagree");
        return whole;
    }

private slots:
    void aPlainStoreMayBeOneCodeOff() {
        const Scene scene = sceneFrom(R"({"draws": [{"color": [0.5, 0, 0]}]})");
        QCOMPARE(withShifted(scene, nullptr, -1).withinTolerance, 1);
        const Comparison two = withShifted(scene, nullptr, -2);
        QCOMPARE(two.differing, 1);
        QCOMPARE(two.worst->expected, 128);
        QCOMPARE(two.worst->found, 126);
    }

    void theToleranceOfStackedBlendsStaysSmall() {
        QVERIFY(withShifted(practice("3421", ColorFormat::Rgba8Unorm), nullptr, 2).agrees());
        QVERIFY(!withShifted(practice("3421", ColorFormat::Rgba8Unorm), nullptr, 5).agrees());
    }

    void integersStencilAndPlainFloatsMustBeExact() {
        QVERIFY(
            !withShifted(sceneFrom(R"({"targets": [{"format": "R8G8B8A8_UINT"}], "draws": [{}]})"),
                         nullptr, 1)
                 .agrees());
        QVERIFY(!withShifted(sceneFrom(R"({"targets": [{"format": "R32_FLOAT"}], "draws": [{}]})"),
                             nullptr, 1)
                     .agrees());
        QVERIFY(!withShifted(sceneFrom(R"({"draws": [{}]})"), &Frame::stencil, 1).agrees());
        QVERIFY(!withShifted(sceneFrom(R"({"draws": [{}]})"), &Frame::depth, 2).agrees());
    }

    void aTieOfEqualInputsIsNoExcuse() {
        QVERIFY(!withShifted(sceneFrom(R"({"draws": [{"color": [0.5, 0, 0]}, {}]})"), nullptr, 100)
                     .agrees());
    }

    void vendorsChoicesAreCountedAndNotCalledFaults() {
        const auto excuse = [](const std::string& json, Plane Frame::* buffer, Latitude why) {
            const Comparison comparison = withShifted(sceneFrom(json), buffer, -100);
            return comparison.agrees() && comparison.excused[static_cast<int>(why)] == 1;
        };
        QVERIFY(excuse(
            R"({"samples": 4, "draws": [{"color": [1, 1, 1, 0.5], "state": {"BlendState": {"AlphaToCoverageEnable": true}}}]})",
            nullptr, Latitude::AlphaToCoverage));
        QVERIFY(excuse(R"({"draws": [{"state": {"RasterizerState": {"DepthBias": 100}}}]})",
                       &Frame::depth, Latitude::BiasUnit));
        QVERIFY(excuse(R"({"draws": [{"rect": [0.5, 0, 3, 3]}]})", nullptr, Latitude::EdgeTie));
        QVERIFY(excuse(
            R"({"depthStencil": {"format": "D16_UNORM"}, "draws": [{}, {"depth": 0.50001}]})",
            nullptr, Latitude::DepthTie));
    }
};

QTEST_APPLESS_MAIN(ComparisonTest)
#include "tst_comparison.moc"
