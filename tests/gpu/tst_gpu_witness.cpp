#include "app/gpu/offscreen_gpu.h"
#include "core/render/renderer.h"
#include "core/verify/comparison.h"
#include "tests/support/scenes.h"

#include <QTest>

#include <bit>

using namespace fragstack;
using namespace fragstack::test;

class GpuWitnessTest : public QObject {
    Q_OBJECT

    Frame gpuFrame(const Scene& scene) {
        const GpuResult result = m_gpu.render(scene);
        if (!result.ran())
            throw std::runtime_error(result.unsupported.toStdString());
        return *result.frame;
    }

    /// The CPU runs one scene and the GPU another.
    Comparison compare(const Scene& onCpu, const Scene& onGpu) {
        const Geometry geometry = buildGeometry(onCpu);
        return compareFrames(geometry, render(geometry), gpuFrame(onGpu));
    }

    OffscreenGpu m_gpu;

private slots:
    void thePracticeGivesTheLecturesAnswers() {
        const auto colorOf = [&](std::string_view order) {
            return gpuFrame(practice(order)).colorAt(0, 0);
        };
        const auto isAbout = [](const ColorCodes& codes, const Color& color) {
            return std::ranges::equal(codes, color, [](std::uint32_t code, float value) {
                return std::abs(code / 65535.0 - value) < 0.00005;
            });
        };
        QVERIFY(isAbout(colorOf("342"), {0, 0.5F, 1, 1}));
        QVERIFY(isAbout(colorOf("3421"), {0.5F, 0.25F, 0.5F, 1}));
        QVERIFY(isAbout(colorOf("1234"), {0.5F, 0, 0, 1}));
    }

    void anyOneChangeOfStateIsCaught() {
        Scene scene = practice("3421", ColorFormat::Rgba8Unorm);
        scene.framebuffer.samples = 4;
        scene.framebuffer.depthStencil->clearStencil = 255;
        PipelineState& shared = scene.states[0].state;
        shared.depthStencil.stencilEnable = true;
        shared.depthStencil.frontFace = {ComparisonFunc::NotEqual, StencilOp::Keep, StencilOp::Keep,
                                         StencilOp::Incr};
        shared.stencilRef = 0x10;
        QVERIFY(compare(scene, scene).agrees());

        using State = PipelineState;
        const std::function<void(State&)> changes[] = {
            [](State& s) { s.blend.renderTarget[0].blendEnable = false; },
            [](State& s) { s.blend.renderTarget[0].srcBlend = Blend::One; },
            [](State& s) { s.blend.renderTarget[0].destBlend = Blend::InvDestAlpha; },
            [](State& s) { s.blend.renderTarget[0].blendOp = BlendOp::RevSubtract; },
            [](State& s) { s.blend.renderTarget[0].srcBlendAlpha = Blend::SrcAlpha; },
            [](State& s) { s.blend.renderTarget[0].writeMask.bits = 0xD; },
            [](State& s) { s.blend.alphaToCoverageEnable = true; },
            [](State& s) { s.depthStencil.depthFunc = ComparisonFunc::Always; },
            [](State& s) { s.depthStencil.depthWriteMask = DepthWriteMask::Zero; },
            [](State& s) { s.depthStencil.frontFace.passOp = StencilOp::IncrSat; },
            [](State& s) { s.depthStencil.frontFace.depthFailOp = StencilOp::Invert; },
            [](State& s) { s.depthStencil.stencilReadMask = 0x0F; },
            [](State& s) { s.depthStencil.stencilWriteMask = 0x7F; },
            [](State& s) { s.rasterizer.cullMode = CullMode::Front; },
            [](State& s) { s.rasterizer.depthBias = 8; },
            [](State& s) { s.sampleMask = 0x7; },
            [](State& s) { s.stencilRef = 1; },
            [](State& s) { s.viewport.maxDepth = 0.99F; },
            [](State& s) { s.scissorRect = PixelRect{1, 1, 2, 2}; }};
        for (const auto& change : changes) {
            Scene other = scene;
            change(other.states[0].state);
            QVERIFY2(!compare(scene, other).agrees(), QByteArray::number(&change - changes));
        }
        Scene nearlyTheSame = scene;
        nearlyTheSame.draws[3].shader.outputs[0] = Color{1, 0, 0, 0.52F};
        QVERIFY(!compare(scene, nearlyTheSame).agrees());
    }

    void aBiasMovesDepthOnTheGpuToo() {
        const Frame frame = gpuFrame(sceneFrom(
            R"({"draws": [{"depth": 0.5, "state": {"RasterizerState": {"DepthBias": 1000}}}]})"));
        // OpenGL lets a step be up to twice Direct3D's.
        const std::uint32_t moved = frame.depth.at(0) - 8388608;
        QVERIFY2(moved >= 999 && moved <= 2001, QByteArray::number(moved));
    }

    void secondSourceFactorsDoNotOutliveTheirDraw() {
        const Scene dual =
            sceneFrom(R"({"draws": [{"outputs": [[1, 0, 0], [0.5, 0.5, 0.5]], "state":
            {"BlendState": {"RenderTarget": [{"BlendEnable": true, "SrcBlend": "SRC1_COLOR"}]}}}]})");
        const Scene twoTargets =
            sceneFrom(R"({"targets": [{}, {}], "draws": [{"outputs": [[1, 0, 0], [0, 1, 0]]}]})");
        QVERIFY(compare(dual, dual).agrees());
        QVERIFY(compare(twoTargets, twoTargets).agrees());
    }

    void anUnboundSlotDoesNotStopDualSourceBlending() {
        const Scene scene = sceneFrom(
            R"({"targets": [{"format": "R32_FLOAT"}, null], "draws": [{"outputs": [[1, 0, 0], [0.5, 0.5, 0.5]], "state":
            {"BlendState": {"RenderTarget": [{"BlendEnable": true, "SrcBlend": "SRC1_COLOR"}]}}}]})");
        QCOMPARE(std::bit_cast<float>(gpuFrame(scene).colorAt(0, 0)[0]), 0.5F);
    }

    void smallDepthsArriveExactly() {
        for (const char* depth : {"0.1", "0.3", "1e-9"}) {
            const Scene scene =
                sceneFrom(R"({"depthStencil": {"format": "D32_FLOAT"}, "draws": [{"depth": )" +
                          std::string(depth) + "}]}");
            QCOMPARE(gpuFrame(scene).depth.at(0),
                     std::bit_cast<std::uint32_t>(scene.draws[0].depth));
        }
        const Scene tie = sceneFrom(R"({"depthStencil": {"clearDepth": 0.1},
            "draws": [{"depth": 0.1, "state": {"DepthStencilState": {"DepthFunc": "EQUAL"}}}]})");
        QCOMPARE(gpuFrame(tie).colorAt(0, 0)[0], 255U);
    }

    void whatTheDeviceLacksIsNamedAndWhatItHasAgrees() {
        const std::pair<const char*, const char*> rare[] = {
            {R"({"samples": 2, "draws": [{"rect": [0, 0, 0.5, 1]}]})", "sample"},
            {R"({"samples": 16, "draws": [{"rect": [0.1, 0.1, 0.45, 1]}]})", "sample"},
            {R"({"draws": [{"state": {"DepthStencilState": {"DepthBoundsTestEnable": true}, "DepthBounds": [0, 0.5]}}]})",
             "depth bounds"}};
        for (const auto& [json, lack] : rare) {
            const GpuResult result = m_gpu.render(sceneFrom(json));
            QVERIFY2(result.ran() ? compare(sceneFrom(json), sceneFrom(json)).agrees()
                                  : result.unsupported.contains(lack),
                     json);
        }
        QVERIFY(compare(practice("3421"), practice("3421")).agrees());
    }
};

QTEST_MAIN(GpuWitnessTest)
#include "tst_gpu_witness.moc"
