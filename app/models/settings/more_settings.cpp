// The settings that a beginner does not need, behind "More".
#include "app/models/settings/setting.h"

namespace fragstack {
namespace {

using enum Setting::Kind;

int sampleCount(const Selection& in) {
    return in.framebuffer().samples;
}

/// A side that is typed as negative counts as positive.
Setting rectSetting() {
    Setting rect = setting("rect", QT_TRANSLATE_NOOP("Settings", "x, y, width, height"), Fields);
    rect.write = [write = rect.write](Scene& scene, SettingPlace at, Numbers sides) {
        for (std::size_t i = 2; i < sides.size(); ++i)
            sides[i] = std::abs(sides[i]);
        write(scene, at, sides);
    };
    return rect.within(-1e6, 1e6)
        .optional([](const Selection& in) { return toNumbers(in.framebuffer().bounds()); })
        .shownIf([](const Selection& in) { return in.draw().hasFlatDepth(); });
}

Setting faceSetting() {
    Setting face = setting("face", QT_TRANSLATE_NOOP("Settings", "Facing"), Choice);
    face.options = [](const Wording&) {
        return QStringList{Settings::tr("Front face"), Settings::tr("Back face")};
    };
    return face.shownIf([](const Selection& in) { return in.draw().hasFlatDepth(); });
}

Setting outputSetting() {
    return {"output", QT_TRANSLATE_NOOP("Settings", "Writes this target"), Toggle,
            [](const Scene& scene, SettingPlace at) {
                return toNumbers(scene.draws[at.draw].shader.output(at.slot) != nullptr);
            },
            [](Scene& scene, SettingPlace at, const Numbers& on) {
                Draw& draw = scene.draws[at.draw];
                giveOutput(draw, at.slot, draw.mainColor());
                if (on[0] == 0)
                    draw.shader.outputs[at.slot].reset();
            }};
}

} // namespace

std::vector<Setting> moreSettings() {
    return {
        heading(QT_TRANSLATE_NOOP("Settings", "This fragment only")),
        rectSetting(),
        faceSetting(),
        outputSetting(),
        setting("discardBelow", QT_TRANSLATE_NOOP("Settings", "Discard alpha below"), Slider)
            .optional([](const Selection&) { return Numbers{0.5}; }),
        setting("shaderDepth", QT_TRANSLATE_NOOP("Settings", "Depth from the shader"), Slider)
            .optional([](const Selection&) { return Numbers{0.5}; }),
        setting("coverage", QT_TRANSLATE_NOOP("Settings", "Coverage from the shader"), Bits)
            .bits(sampleCount)
            .optional([](const Selection& in) { return toNumbers(in.framebuffer().allSamples()); }),

        heading(QT_TRANSLATE_NOOP("Settings", "Samples")),
        setting("SampleMask", QT_TRANSLATE_NOOP("Settings", "Sample mask"), Bits).bits(sampleCount),
        setting("AlphaToCoverageEnable", QT_TRANSLATE_NOOP("Settings", "Alpha-to-coverage"),
                Toggle),

        heading(QT_TRANSLATE_NOOP("Settings", "Logic op")),
        setting("LogicOpEnable", QT_TRANSLATE_NOOP("Settings", "Use a logic op"), Toggle),
        setting("LogicOp", QT_TRANSLATE_NOOP("Settings", "Operation"), Choice)
            .idleIf([](const Selection& in) -> const char* {
                return in.blend().logicOpEnable
                           ? nullptr
                           : QT_TRANSLATE_NOOP("Settings", "The logic op is off.");
            }),

        heading(QT_TRANSLATE_NOOP("Settings", "Rasterizer")),
        setting("CullMode", QT_TRANSLATE_NOOP("Settings", "Culling"), Choice),
        setting("FrontCounterClockwise",
                QT_TRANSLATE_NOOP("Settings", "Front is counter-clockwise"), Toggle),
        setting("ScissorRect", QT_TRANSLATE_NOOP("Settings", "Scissor: left, top, right, bottom"),
                Fields)
            .within(-1e6, 1e6)
            .optional([](const Selection& in) { return toNumbers(in.framebuffer().bounds()); }),

        heading(QT_TRANSLATE_NOOP("Settings", "Depth")),
        setting("DepthClipEnable", QT_TRANSLATE_NOOP("Settings", "Depth clipping"), Toggle),
        setting("MinDepth", QT_TRANSLATE_NOOP("Settings", "Viewport min"), Slider),
        setting("MaxDepth", QT_TRANSLATE_NOOP("Settings", "Viewport max"), Slider),
        setting("DepthBias", QT_TRANSLATE_NOOP("Settings", "Depth bias"), Fields)
            .within(INT32_MIN, INT32_MAX),
        setting("SlopeScaledDepthBias", QT_TRANSLATE_NOOP("Settings", "Slope bias"), Fields)
            .within(-1e6, 1e6),
        setting("DepthBiasClamp", QT_TRANSLATE_NOOP("Settings", "Bias clamp"), Fields)
            .within(-1e6, 1e6)
            .idleIf([](const Selection& in) -> const char* {
                return in.state().rasterizer.hasBias()
                           ? nullptr
                           : QT_TRANSLATE_NOOP("Settings", "There is no bias to clamp.");
            }),
        setting("DepthBoundsTestEnable", QT_TRANSLATE_NOOP("Settings", "Depth bounds test"),
                Toggle),
        setting("DepthBounds", QT_TRANSLATE_NOOP("Settings", "Bounds"), Fields)
            .idleIf([](const Selection& in) -> const char* {
                return in.state().depthStencil.depthBoundsTestEnable
                           ? nullptr
                           : QT_TRANSLATE_NOOP("Settings", "The depth bounds test is off.");
            }),
    };
}

} // namespace fragstack
