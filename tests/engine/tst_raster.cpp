#include "core/render/renderer.h"
#include "tests/support/scenes.h"

#include <QTest>

#include <random>

using namespace fragstack;
using namespace fragstack::test;

class RasterTest : public QObject {
    Q_OBJECT

    /// One letter a sample: # where the white draw landed.
    static QString covered(const std::string& json) {
        const Frame frame = render(sceneFrom(json));
        QString marks;
        for (std::size_t i = 0; i < frame.sampleCount(); ++i)
            marks += frame.color[0][0].at(i) ? '#' : '.';
        return marks;
    }

private slots:
    void topAndLeftEdgesAreInsideAndTheOthersAreNot() {
        QCOMPARE(covered(R"({"size": [3, 3], "draws": [{"rect": [0.5, 0.5, 2, 2]}]})"),
                 "##.##....");
        QCOMPARE(
            covered(
                R"({"size": [3, 3], "draws": [{"triangles": [[[0, 0, 0], [3, 0, 0], [3, 3, 0]]]}]})"),
            "###.##..#");
        QCOMPARE(
            covered(
                R"({"size": [3, 3], "draws": [{"triangles": [[[0, 0, 0], [3, 3, 0], [0, 3, 0]]]}]})"),
            "...#..##.");
    }

    void positionsSnapToA256thOfAPixel() {
        QCOMPARE(covered(R"({"draws": [{"rect": [0.501, 0, 1, 1]}]})"), "#");
        QCOMPARE(covered(R"({"draws": [{"rect": [0.503, 0, 1, 1]}]})"), ".");
    }

    void trianglesThatTileTheTargetCoverEverySampleOnce() {
        std::mt19937 random(7);
        for (int round = 0; round < 200; ++round) {
            Scene scene = sceneFrom(R"({"size": [6, 6], "draws": [{"state": {"DepthStencilState":
                {"DepthEnable": false, "StencilEnable": true, "FrontFace": {"StencilPassOp": "INCR"}}}}]})");
            scene.framebuffer.samples = 1 << round % 5;
            // On the grid of sample positions, so that edges pass through samples.
            const Vec3 hub{static_cast<float>(1 + random() % 94) / 16,
                           static_cast<float>(1 + random() % 94) / 16, 0};
            const Vec3 corners[] = {{0, 0, 0}, {6, 0, 0}, {6, 6, 0}, {0, 6, 0}};
            TriangleList fan;
            for (int side = 0; side < 4; ++side)
                fan.push_back({hub, corners[side], corners[(side + 1) % 4]});
            scene.draws[0].figure = fan;
            const Frame frame = render(scene);
            for (std::size_t i = 0; i < frame.sampleCount(); ++i)
                QCOMPARE(frame.stencil.at(i), 1U);
        }
    }

    void samplesStandInTheStandardPattern() {
        const auto half = [](int samples, const std::string& rect) {
            return covered(R"({"samples": )" + std::to_string(samples) +
                           R"(, "draws": [{"rect": )" + rect + "}]}");
        };
        const std::string left = "[0, 0, 0.5, 1]";
        const std::string top = "[0, 0, 1, 0.5]";
        QCOMPARE(half(2, left) + half(2, top), ".#.#");
        QCOMPARE(half(4, left) + half(4, top), "#.#.##..");
        QCOMPARE(half(8, left) + half(8, top), ".#.###..#..#.#.#");
        QCOMPARE(half(16, left), ".##.#...#.###..#");
        QCOMPARE(half(16, top), ".#.##..#.##..#.#");
    }

    void masksOnlyRemoveSamples() {
        const auto masked = [](const std::string& draw) {
            return covered(R"({"samples": 4, "draws": [{"color": [1, 1, 1, 0.5], )" + draw + "}]}");
        };
        QCOMPARE(masked(R"("state": {"SampleMask": 11})"), "##.#");
        QCOMPARE(masked(R"("coverage": 6, "state": {"SampleMask": 11})"), ".#..");
        QCOMPARE(masked(R"("state": {"BlendState": {"AlphaToCoverageEnable": true}})"), "##..");
        QCOMPARE(
            masked(R"("coverage": 12, "state": {"BlendState": {"AlphaToCoverageEnable": true}})"),
            "..##");
        QCOMPARE(masked(R"("discardBelow": 0.5)"), "####");
        QCOMPARE(masked(R"("discardBelow": 0.6)"), "....");
    }

    void resolveAveragesInLinearLight() {
        Scene scene = sceneFrom(R"({"samples": 4, "draws": [{"state": {"SampleMask": 3}}]})");
        QCOMPARE(render(scene).resolvedAt(0, 0, 0)[0], 128U);
        scene.framebuffer.targets[0]->format = ColorFormat::Rgba8Srgb;
        QCOMPARE(render(scene).resolvedAt(0, 0, 0)[0], 188U);
    }

    void cullingFollowsTheWindingAndScissorThePixels() {
        const std::string anticlockwise = R"("triangles": [[[0, 0, 0], [0, 9, 0], [9, 0, 0]]])";
        QCOMPARE(covered(R"({"draws": [{)" + anticlockwise + "}]}"), ".");
        QCOMPARE(
            covered(
                R"({"draws": [{"state": {"RasterizerState": {"FrontCounterClockwise": true}}, )" +
                anticlockwise + "}]}"),
            "#");
        QCOMPARE(
            covered(
                R"({"draws": [{"state": {"RasterizerState": {"FrontCounterClockwise": true}}}]})"),
            "#");
        QCOMPARE(covered(R"({"draws": [{"face": "back"}]})"), ".");
        QCOMPARE(
            covered(
                R"({"size": [3, 2], "draws": [{"state": {"ScissorRect": [1, -5, 2147483647, 1]}}]})"),
            ".##...");
    }

    void enormousTrianglesAreClipped() {
        QCOMPARE(
            covered(
                R"({"size": [2, 2], "draws": [{"triangles": [[[-1e9, -1e9, 0], [3e9, -1e9, 0], [-1e9, 3e9, 0]]]}]})"),
            "####");
        QCOMPARE(covered(R"({"size": [2, 2], "draws": [{"rect": [1, -1e30, 1e30, 3e30]}]})"),
                 ".#.#");
    }

    void aMeshLandsWherePerspectivePutsIt() {
        // From 2 away with a view of 90°, a quad 2 wide fills the middle half. z = 3 × (2 − 1) / (2
        // × (3 − 1)).
        const std::string json =
            R"({"size": [4, 4], "depthStencil": {"format": "D16_UNORM"}, "time": 0,
            "camera": {"yaw": 0, "pitch": 0, "distance": 2, "fieldOfView": 90, "near": 1, "far": 3},
            "draws": [{"mesh": {"shape": "quad", "scale": 2, "shading": "unlit"}, "motion": {"move": [1, 1, 0]}}]})";
        QCOMPARE(covered(json), ".....##..##.....");
        QCOMPARE(finalSample(sceneFrom(json)).depth, 49151U);
        QCOMPARE(covered(QString::fromStdString(json)
                             .replace(R"("time": 0)", R"("time": 1)")
                             .toUtf8()
                             .constData()),
                 "..##..##........");
        QCOMPARE(covered(QString::fromStdString(json)
                             .replace(R"("yaw": 0)", R"("yaw": 180)")
                             .toUtf8()
                             .constData()),
                 "................");
    }

    void everySolidShowsItsOutsideAsFrontFaces() {
        for (const Shape shape :
             {Shape::Cube, Shape::Sphere, Shape::Cylinder, Shape::Cone, Shape::Torus}) {
            Scene scene =
                sceneFrom(R"({"size": [32, 32], "camera": {"distance": 2.5}, "draws": [{}]})");
            scene.draws[0].figure = Mesh{.shape = shape};
            const Frame culled = render(scene);
            scene.draws[0].ownState.rasterizer.cullMode = CullMode::None;
            QVERIFY(culled.depth == render(scene).depth);
            QVERIFY(culled.depth != render(sceneFrom(R"({"size": [32, 32]})")).depth);
        }
    }
};

QTEST_APPLESS_MAIN(RasterTest)
#include "tst_raster.moc"
