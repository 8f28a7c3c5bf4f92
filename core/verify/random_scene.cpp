#include "core/verify/random_scene.h"

#include "core/scene/validation.h"

#include <random>

namespace fragstack {
namespace {

class SceneMaker {
public:
    SceneMaker(std::uint32_t seed, Features features)
        : m_random(seed), m_all(features == Features::All) {}

    Scene make() {
        m_scene.framebuffer = framebuffer();
        for (int count = 1 + below(3); m_scene.drawCount() < count;) {
            m_scene.draws.push_back(draw());
            if (hasError(validateDraw(m_scene, m_scene.drawCount() - 1)))
                m_scene.draws.pop_back();
        }
        // The same states again give depth ties and stacked blends without more pipelines to build.
        for (int i = below(3); i > 0; --i) {
            Draw again = m_scene.draws[below(m_scene.drawCount())];
            again.figure = figure();
            again.vertexColors.clear();
            m_scene.draws.push_back(again);
        }
        return m_scene;
    }

private:
    int below(int bound) { return static_cast<int>(m_random() % static_cast<unsigned>(bound)); }
    bool oneIn(int n) { return below(n) == 0; }
    float between(float low, float high, int steps) {
        return low +
               (high - low) * static_cast<float>(below(steps + 1)) / static_cast<float>(steps);
    }
    std::uint8_t byte() { return static_cast<std::uint8_t>(oneIn(2) ? below(256) : below(4) - 1); }
    template <NamedEnum Enum>
    Enum any() {
        return allOf<Enum>()[below(static_cast<int>(allOf<Enum>().size()))];
    }

    Color color(ColorFormat format) {
        Color values{};
        for (float& value : values) {
            if (layoutOf(format).isInteger())
                value = static_cast<float>(oneIn(4) ? below(140000) - 70000 : below(256));
            else
                value = oneIn(6) ? between(-1.5F, 2.5F, 400) : between(0, 1, 100);
        }
        return values;
    }

    Framebuffer framebuffer() {
        Framebuffer out{1 + below(9), 1 + below(9), 1};
        if (oneIn(3))
            out.samples = m_all ? 2 << below(4) : 4;
        const bool integers = oneIn(10);
        out.targets.assign(oneIn(4) ? below(kMaxTargets + 1) : 1, std::nullopt);
        for (std::optional<Target>& target : out.targets) {
            const ColorFormat format =
                integers ? (oneIn(2) ? ColorFormat::Rgba8Uint : ColorFormat::Rgba16Uint)
                         : any<ColorFormat>();
            if (out.targets.size() == 1 || !oneIn(5))
                target = Target{format, color(format)};
        }
        out.depthStencil = DepthStencilView{any<DepthFormat>(), oneIn(2) ? 1 : between(0, 1, 8),
                                            byte(), oneIn(12), oneIn(12)};
        if (oneIn(5))
            out.depthStencil->stencilPatches.push_back(
                {{below(4), below(4), below(8), below(8)}, byte()});
        if (oneIn(6))
            out.depthStencil.reset();
        return out;
    }

    RenderTargetBlend targetBlend(bool secondSource) {
        const auto factor = [&](bool forAlpha) {
            for (;;) {
                if (const auto each = any<Blend>(); !(forAlpha && isColorFactor(each)) &&
                                                    (secondSource || !isSecondSourceFactor(each)))
                    return each;
            }
        };
        const auto op = [&] { return oneIn(2) ? BlendOp::Add : any<BlendOp>(); };
        RenderTargetBlend blend;
        if (oneIn(4)) {
            blend.logicOpEnable = !oneIn(3);
            blend.logicOp = any<LogicOp>();
        } else if (!oneIn(5)) {
            blend = {true, false,        factor(false), factor(false),
                     op(), factor(true), factor(true),  op()};
        }
        blend.writeMask.bits = static_cast<std::uint8_t>(oneIn(4) ? below(16) : 15);
        return blend;
    }

    StencilFace stencilFace() {
        return {oneIn(3) ? ComparisonFunc::Always : any<ComparisonFunc>(), any<StencilOp>(),
                any<StencilOp>(), any<StencilOp>()};
    }

    PipelineState state() {
        PipelineState out;
        const Target* first = m_scene.framebuffer.target(0);
        out.blend.alphaToCoverageEnable =
            oneIn(16) && (m_all || !first || !layoutOf(first->format).isInteger());
        out.blend.independentBlendEnable = oneIn(3);
        for (int slot = 0; slot < kMaxTargets; ++slot) {
            out.blend.renderTarget[slot] = targetBlend(slot == 0 && oneIn(4));
            out.blend.renderTarget[slot].logicOpEnable &= !out.blend.independentBlendEnable;
        }
        out.depthStencil = {!oneIn(4),
                            oneIn(4) ? DepthWriteMask::Zero : DepthWriteMask::All,
                            oneIn(2) ? ComparisonFunc::LessEqual : any<ComparisonFunc>(),
                            oneIn(2),
                            oneIn(3) ? byte() : std::uint8_t{0xFF},
                            oneIn(3) ? byte() : std::uint8_t{0xFF},
                            m_all && oneIn(6),
                            stencilFace(),
                            stencilFace()};
        out.rasterizer = {.cullMode = oneIn(4) ? any<CullMode>() : CullMode::None,
                          .frontCounterClockwise = oneIn(2),
                          .depthClipEnable = !oneIn(4)};
        if (oneIn(8)) {
            out.rasterizer.depthBias = between(-2000, 2000, 40);
            out.rasterizer.slopeScaledDepthBias = oneIn(2) ? between(-2, 2, 8) : 0;
            out.rasterizer.depthBiasClamp = oneIn(2) ? between(-0.01F, 0.01F, 8) : 0;
        }
        out.sampleMask = oneIn(6) ? static_cast<std::uint32_t>(below(1 << 16)) : ~0U;
        out.stencilRef = byte();
        out.stencilRef += oneIn(10) ? 256U : 0U;
        out.blendFactor = color(ColorFormat::Rgba32Float);
        out.depthBounds = {between(0, 0.6F, 6), between(0.4F, 1, 6)};
        if (oneIn(6))
            out.viewport = {between(0, 0.5F, 8), between(0.5F, 1, 8)};
        if (oneIn(8))
            out.scissorRect = PixelRect{below(4) - 1, below(4) - 1, 2 + below(9), 2 + below(9)};
        return out;
    }

    float depth() {
        return oneIn(8) ? between(-0.5F, 1.5F, 16) : between(0, 1, oneIn(2) ? 8 : 100);
    }
    float coordinate(int side) {
        return between(-2, static_cast<float>(side) + 2, (side + 4) * (oneIn(2) ? 2 : 64));
    }

    Figure figure() {
        const Framebuffer& target = m_scene.framebuffer;
        if (oneIn(3))
            return WholeTarget{};
        if (oneIn(3))
            return Rect{coordinate(target.width / 2), coordinate(target.height / 2),
                        between(0, 9, 72), between(0, 9, 72)};
        TriangleList triangles(1 + below(4));
        for (auto& triangle : triangles) {
            for (Vec3& corner : triangle)
                corner = {coordinate(target.width), coordinate(target.height), depth()};
        }
        return triangles;
    }

    Draw draw() {
        Draw out{.ownState = state(), .figure = figure(), .depth = depth(), .face = any<Face>()};
        out.shader.outputs.assign(std::max(m_scene.framebuffer.slotCount(), 2), std::nullopt);
        for (int slot = 0; slot < std::ssize(out.shader.outputs); ++slot) {
            const Target* target = m_scene.framebuffer.target(slot);
            if (!oneIn(10))
                out.shader.outputs[slot] =
                    color(target ? target->format : ColorFormat::Rgba32Float);
        }
        if (oneIn(8))
            out.shader.depth = depth();
        if (oneIn(12))
            out.shader.coverage = static_cast<std::uint32_t>(below(1 << 16));
        if (oneIn(10))
            out.shader.discardBelow = between(0, 1, 10);
        if (oneIn(10))
            out.pattern = Pattern{any<PatternKind>(),
                                  color(ColorFormat::Rgba8Unorm),
                                  {between(1, 3, 4), between(1, 3, 4)}};
        if (out.hasFlatDepth() && oneIn(8)) {
            for (int corner = 0; corner < 4; ++corner)
                out.vertexColors.push_back(color(ColorFormat::Rgba8Unorm));
        }
        return out;
    }

    std::mt19937 m_random;
    bool m_all;
    Scene m_scene;
};

} // namespace

Scene randomScene(std::uint32_t seed, Features features) {
    return SceneMaker(seed, features).make();
}

} // namespace fragstack
