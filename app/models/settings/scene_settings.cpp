// The settings of a fragment's own values, and of the scene's buffers.
#include "app/models/settings/setting_builders.h"
#include "core/scene/edits.h"

#include <bit>

namespace fragstack {
namespace {

using enum Setting::Kind;

bool writesTarget(Selection& in) {
    return in.draw.shader.output(in.slot) != nullptr;
}
bool hasTarget(Selection& in) {
    return in.framebuffer.target(in.slot) != nullptr;
}
bool hasView(Selection& in) {
    return in.framebuffer.depthStencil.has_value();
}
bool hasStencil(Selection& in) {
    return in.framebuffer.hasStencil();
}

Color& followedOutput(Selection& in) {
    std::optional<Color>& output = in.output(in.slot);
    return output ? *output : output.emplace();
}

/// A triangle's depth is its first corner's; changing it moves all corners alike.
Setting depthSetting() {
    return Setting{"depth", QT_TRANSLATE_NOOP("Settings", "Depth"), Slider,
                   [](Selection& in) {
                       const auto* list = std::get_if<TriangleList>(&in.draw.figure);
                       return toNumbers(list && !list->empty() ? list->front()[0][2]
                                                               : in.draw.depth);
                   },
                   [](Selection& in, const Numbers& numbers) {
                       const auto depth = static_cast<float>(numbers[0]);
                       auto* list = std::get_if<TriangleList>(&in.draw.figure);
                       if (list && !list->empty())
                           shiftDepth(*list, list->front()[0][2], depth);
                       else
                           in.draw.depth = depth;
                   }}
        .shownIf([](Selection& in) { return !std::holds_alternative<Mesh>(in.draw.figure); })
        .idleIf([](Selection& in) -> const char* {
            return in.draw.shader.depth
                       ? QT_TRANSLATE_NOOP("Settings", "The shader writes its own depth.")
                       : nullptr;
        });
}

/// Position 0 stands for nothing bound, and the formats follow.
template <class Format, class Locate>
Setting formatSetting(const char* key, const char* label, Locate locate) {
    return {key,
            label,
            Choice,
            [=](Selection& in) {
                return toNumbers(locate(in) ? static_cast<int>(locate(in)->format) + 1 : 0);
            },
            [=](Selection& in, const Numbers& position) {
                auto& bound = locate(in);
                if (position[0] == 0)
                    bound.reset();
                else
                    (bound ? *bound : bound.emplace()).format =
                        static_cast<Format>(static_cast<int>(position[0]) - 1);
            },
            [](const Wording& wording) {
                return QStringList{Settings::tr("Nothing bound")} + enumOptions<Format>(wording);
            }};
}

Setting sizeSetting() {
    Setting size{"size", QT_TRANSLATE_NOOP("Settings", "Size"), Fields,
                 [](Selection& in) {
                     return toNumbers(std::array{in.framebuffer.width, in.framebuffer.height});
                 },
                 [](Selection& in, const Numbers& sides) {
                     in.framebuffer.width = static_cast<int>(sides[0]);
                     in.framebuffer.height = static_cast<int>(sides[1]);
                 }};
    size.whole = true;
    return size.within(1, kMaxSide);
}

Setting samplesSetting() {
    return {"samples",
            QT_TRANSLATE_NOOP("Settings", "Samples"),
            Choice,
            [](Selection& in) {
                return toNumbers(std::countr_zero(static_cast<unsigned>(in.framebuffer.samples)));
            },
            [](Selection& in, const Numbers& position) {
                in.framebuffer.samples = 1 << static_cast<int>(position[0]);
            },
            [](const Wording&) { return QStringList{"1", "2", "4", "8", "16"}; }};
}

Setting targetCountSetting() {
    return {
        "targets",
        QT_TRANSLATE_NOOP("Settings", "Target slots"),
        Choice,
        [](Selection& in) { return toNumbers(in.framebuffer.slotCount()); },
        [](Selection& in, const Numbers& count) {
            in.framebuffer.targets.resize(static_cast<std::size_t>(count[0]),
                                          Target{in.part<Target>().format});
        },
        [](const Wording&) { return QStringList{"0", "1", "2", "3", "4", "5", "6", "7", "8"}; }};
}

} // namespace

std::vector<Setting> fragmentSettings() {
    const auto readRgb = [](Selection& in) {
        return Numbers(followedOutput(in).begin(), followedOutput(in).begin() + kAlpha);
    };
    return {
        Setting{"color", QT_TRANSLATE_NOOP("Settings", "Colour"), Colour, readRgb,
                [](Selection& in, const Numbers& rgb) { fromNumbers(rgb, followedOutput(in)); }}
            .shownIf(writesTarget),
        setting("alpha", QT_TRANSLATE_NOOP("Settings", "Alpha"), Slider,
                [](Selection& in) -> float& { return followedOutput(in)[kAlpha]; })
            .shownIf(writesTarget),
        depthSetting(),
    };
}

std::vector<Setting> sceneSettings() {
    using View = DepthStencilView;
    return {
        sizeSetting(),
        samplesSetting(),
        targetCountSetting(),
        setting("time", QT_TRANSLATE_NOOP("Settings", "Time"), Slider,
                [](Selection& in) -> std::optional<float>& { return in.time; })
            .within(0, 1)
            .shownIf([](Selection& in) { return in.time.has_value(); }),
        setting("near", QT_TRANSLATE_NOOP("Settings", "Near plane"), Fields, &Camera::nearPlane)
            .within(1e-6, 1e5)
            .shownIf([](Selection& in) { return in.hasMeshes; }),
        heading(QT_TRANSLATE_NOOP("Settings", "Render target")).shownIf([](Selection& in) {
            return in.framebuffer.slotCount() > 0;
        }),
        formatSetting<ColorFormat>(
            "format", QT_TRANSLATE_NOOP("Settings", "Format"),
            [](Selection& in) -> auto& { return in.framebuffer.targets[in.slot]; })
            .shownIf([](Selection& in) { return in.framebuffer.slotCount() > 0; }),
        setting("clear", QT_TRANSLATE_NOOP("Settings", "Clear colour"), Colour, &Target::clear)
            .shownIf(hasTarget),
        heading(QT_TRANSLATE_NOOP("Settings", "Depth and stencil buffer")),
        formatSetting<DepthFormat>(
            "depthFormat", QT_TRANSLATE_NOOP("Settings", "Format"),
            [](Selection& in) -> auto& { return in.framebuffer.depthStencil; }),
        setting("clearDepth", QT_TRANSLATE_NOOP("Settings", "Clear depth"), Slider,
                &View::clearDepth)
            .shownIf(hasView),
        setting("clearStencil", QT_TRANSLATE_NOOP("Settings", "Clear stencil"), Fields,
                &View::clearStencil)
            .shownIf(hasStencil),
        setting("readOnlyDepth", QT_TRANSLATE_NOOP("Settings", "Depth is read-only"), Toggle,
                &View::readOnlyDepth)
            .shownIf(hasView),
        setting("readOnlyStencil", QT_TRANSLATE_NOOP("Settings", "Stencil is read-only"), Toggle,
                &View::readOnlyStencil)
            .shownIf(hasStencil),
    };
}

} // namespace fragstack
