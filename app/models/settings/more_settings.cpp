// The settings that a beginner does not need, behind "More".
#include "app/models/settings/setting_builders.h"

namespace fragstack {
namespace {

using enum Setting::Kind;

int sampleCount(Selection& in) {
    return in.framebuffer.samples;
}

Setting rectSetting() {
    return Setting{
        "rect", QT_TRANSLATE_NOOP("Settings", "x, y, width, height"), Fields,
        [](Selection& in) {
            const auto* rect = std::get_if<Rect>(&in.draw.figure);
            return rect ? Numbers{rect->x, rect->y, rect->width, rect->height} : Numbers{};
        },
        [](Selection& in, const Numbers& numbers) {
            std::array<float, 4> sides{};
            fromNumbers(numbers, sides);
            in.draw.figure = numbers.empty()
                                 ? Figure{}
                                 : Rect{sides[0], sides[1], std::abs(sides[2]), std::abs(sides[3])};
        }}
        .within(-1e6, 1e6)
        .optional([](Selection& in) { return toNumbers(in.framebuffer.bounds()); })
        .shownIf([](Selection& in) { return in.draw.hasFlatDepth(); });
}

Setting faceSetting() {
    Setting face = setting("face", QT_TRANSLATE_NOOP("Settings", "Facing"), Choice, &Draw::face);
    face.options = [](const Wording&) {
        return QStringList{Settings::tr("Front face"), Settings::tr("Back face")};
    };
    return face.shownIf([](Selection& in) { return in.draw.hasFlatDepth(); });
}

Setting outputSetting() {
    return {"output", QT_TRANSLATE_NOOP("Settings", "Writes this target"), Toggle,
            [](Selection& in) { return toNumbers(in.draw.shader.output(in.slot) != nullptr); },
            [](Selection& in, const Numbers& on) {
                const Color color = in.draw.mainColor();
                in.output(in.slot) = on[0] != 0 ? std::optional(color) : std::nullopt;
            }};
}

} // namespace

std::vector<Setting> moreSettings() {
    using Raster = RasterizerState;
    return {
        heading(QT_TRANSLATE_NOOP("Settings", "This fragment only")),
        rectSetting(),
        faceSetting(),
        outputSetting(),
        setting("discardBelow", QT_TRANSLATE_NOOP("Settings", "Discard alpha below"), Slider,
                &PixelShader::discardBelow)
            .optional([](Selection&) { return Numbers{0.5}; }),
        setting("shaderDepth", QT_TRANSLATE_NOOP("Settings", "Depth from the shader"), Slider,
                &PixelShader::depth)
            .optional([](Selection&) { return Numbers{0.5}; }),
        setting("coverage", QT_TRANSLATE_NOOP("Settings", "Coverage from the shader"), Bits,
                &PixelShader::coverage)
            .bits(sampleCount)
            .within(0, UINT32_MAX)
            .optional([](Selection& in) { return toNumbers(in.framebuffer.allSamples()); }),

        heading(QT_TRANSLATE_NOOP("Settings", "Samples")),
        setting("SampleMask", QT_TRANSLATE_NOOP("Settings", "Sample mask"), Bits,
                &PipelineState::sampleMask)
            .bits(sampleCount),
        setting("AlphaToCoverageEnable", QT_TRANSLATE_NOOP("Settings", "Alpha-to-coverage"), Toggle,
                &BlendState::alphaToCoverageEnable),

        heading(QT_TRANSLATE_NOOP("Settings", "Logic op")),
        setting("LogicOpEnable", QT_TRANSLATE_NOOP("Settings", "Use a logic op"), Toggle,
                &RenderTargetBlend::logicOpEnable),
        setting("LogicOp", QT_TRANSLATE_NOOP("Settings", "Operation"), Choice,
                &RenderTargetBlend::logicOp)
            .idleIf([](Selection& in) -> const char* {
                return in.part<RenderTargetBlend>().logicOpEnable
                           ? nullptr
                           : QT_TRANSLATE_NOOP("Settings", "The logic op is off.");
            }),

        heading(QT_TRANSLATE_NOOP("Settings", "Rasterizer")),
        setting("CullMode", QT_TRANSLATE_NOOP("Settings", "Culling"), Choice, &Raster::cullMode),
        setting("FrontCounterClockwise",
                QT_TRANSLATE_NOOP("Settings", "Front is counter-clockwise"), Toggle,
                &Raster::frontCounterClockwise),
        setting("ScissorRect", QT_TRANSLATE_NOOP("Settings", "Scissor: left, top, right, bottom"),
                Fields, &PipelineState::scissorRect)
            .within(-1e6, 1e6)
            .optional([](Selection& in) { return toNumbers(in.framebuffer.bounds()); }),

        heading(QT_TRANSLATE_NOOP("Settings", "Depth")),
        setting("DepthClipEnable", QT_TRANSLATE_NOOP("Settings", "Depth clipping"), Toggle,
                &Raster::depthClipEnable),
        setting("MinDepth", QT_TRANSLATE_NOOP("Settings", "Viewport min"), Slider,
                &Viewport::minDepth),
        setting("MaxDepth", QT_TRANSLATE_NOOP("Settings", "Viewport max"), Slider,
                &Viewport::maxDepth),
        setting("DepthBias", QT_TRANSLATE_NOOP("Settings", "Depth bias"), Fields,
                &Raster::depthBias)
            .within(INT32_MIN, INT32_MAX),
        setting("SlopeScaledDepthBias", QT_TRANSLATE_NOOP("Settings", "Slope bias"), Fields,
                &Raster::slopeScaledDepthBias)
            .within(-1e6, 1e6),
        setting("DepthBiasClamp", QT_TRANSLATE_NOOP("Settings", "Bias clamp"), Fields,
                &Raster::depthBiasClamp)
            .within(-1e6, 1e6)
            .idleIf([](Selection& in) -> const char* {
                return in.state.rasterizer.hasBias()
                           ? nullptr
                           : QT_TRANSLATE_NOOP("Settings", "There is no bias to clamp.");
            }),
        setting("DepthBoundsTestEnable", QT_TRANSLATE_NOOP("Settings", "Depth bounds test"), Toggle,
                &DepthStencilState::depthBoundsTestEnable),
        setting("DepthBounds", QT_TRANSLATE_NOOP("Settings", "Bounds"), Fields,
                &PipelineState::depthBounds)
            .idleIf([](Selection& in) -> const char* {
                return in.state.depthStencil.depthBoundsTestEnable
                           ? nullptr
                           : QT_TRANSLATE_NOOP("Settings", "The depth bounds test is off.");
            }),
    };
}

} // namespace fragstack
