#include "app/gpu/offscreen_gpu.h"
#include "core/render/renderer.h"
#include "core/render/trace.h"
#include "core/state/presets.h"
#include "tests/bench/measure.h"

#include <functional>

namespace fragstack::bench {
namespace {

/// Full-screen sloped translucent layers, each of which passes stencil and depth, writes both, and
/// blends.
std::shared_ptr<const Geometry> layers(int width, int height, int count) {
    Scene scene;
    scene.framebuffer.width = width;
    scene.framebuffer.height = height;
    PipelineState& state = scene.states.emplace_back(NamedState{"layer"}).state;
    apply(BlendPreset::Alpha, state.blend.renderTarget[0]);
    state.depthStencil.stencilEnable = true;
    state.depthStencil.frontFace = {.func = ComparisonFunc::LessEqual, .passOp = StencilOp::Incr};
    const auto w = static_cast<float>(width);
    const auto h = static_cast<float>(height);
    for (int layer = 0; layer < count; ++layer) {
        const float share = static_cast<float>(layer) / static_cast<float>(count);
        const float z = 0.85F - 0.8F * share;
        scene.draws.push_back(
            {.stateName = "layer",
             .shader = {{Color{share, 1 - share, 0.5F, 0.3F}}},
             .figure = TriangleList{{{{0, 0, z}, {w, 0, z + 0.05F}, {w, h, z + 0.1F}}},
                                    {{{0, 0, z}, {w, h, z + 0.1F}, {0, h, z + 0.05F}}}}});
    }
    return std::make_shared<Geometry>(buildGeometry(scene));
}

/// The two take turns, so that a machine whose speed drifts slows both alike.
double timeRatio(const std::function<void()>& first, const std::function<void()>& second) {
    std::vector<double> ratios(9);
    for (double& ratio : ratios)
        ratio = millisecondsOf(first) / millisecondsOf(second);
    return median(ratios);
}

/// Renders the geometry this many times.
std::function<void()> onCpu(const std::shared_ptr<const Geometry>& geometry, int times = 1) {
    return [=] {
        for (int i = 0; i < times; ++i)
            render(*geometry);
    };
}

/// Triangles of 64 × 64 pixels scattered over 512 × 512, so about 80 of them cover a pixel.
Scene scatteredTriangles() {
    Scene scene;
    scene.framebuffer.width = scene.framebuffer.height = 512;
    for (int draw = 0; draw < 100; ++draw) {
        TriangleList triangles;
        for (int i = 100 * draw; i < 100 * (draw + 1); ++i) {
            const auto x = static_cast<float>(i * 37 % 487);
            const auto y = static_cast<float>(i * 101 % 491);
            const float z = 1 - static_cast<float>(i + 1) / 10'001;
            triangles.push_back({{{x, y, z}, {x + 64, y, z}, {x, y + 64, z}}});
        }
        scene.draws.push_back({.figure = triangles});
        apply(BlendPreset::Alpha, scene.draws.back().ownState.blend.renderTarget[0]);
    }
    return scene;
}

} // namespace

void measureEngines() {
    const std::shared_ptr<const Geometry> geometry = layers(1920, 1080, 64);
    OffscreenGpu gpu;
    // Reading one pixel back waits for the whole frame, and adds no copy of it.
    const GpuJob job{.geometry = geometry, .readRegion = {0, 0, 1, 1}};
    note("CPU engine, 1920 x 1080, 64 layers", medianMilliseconds(5, onCpu(geometry)), "ms");
    if (gpu.run(job).ran())
        report("CPU engine against GPU engine", timeRatio(onCpu(geometry), [&] { gpu.run(job); }),
               "times", 1.5);
    report("Ten times the layers",
           10 * timeRatio(onCpu(layers(1920, 1080, 640)), onCpu(geometry, 10)), "times", 11);
    report("Ten times the pixels", 10 * timeRatio(onCpu(geometry), onCpu(layers(608, 341, 64), 10)),
           "times", 11);

    const Geometry scattered = buildGeometry(scatteredTriangles());
    report("One pixel's trace among 10,000 triangles",
           medianMilliseconds(101, [&] { tracePixel(scattered, {256, 256}); }), "ms", 1);
}

} // namespace fragstack::bench
