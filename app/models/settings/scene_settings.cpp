// The settings of a fragment's own values, and of the scene's buffers.
#include "app/models/settings/setting.h"
#include "core/scene/edits.h"

namespace fragstack {
namespace {

using enum Setting::Kind;

bool writesTarget(const Selection& in) {
    return in.draw().shader.output(in.place.slot) != nullptr;
}
bool hasTarget(const Selection& in) {
    return in.framebuffer().target(in.place.slot) != nullptr;
}
bool hasView(const Selection& in) {
    return in.framebuffer().depthStencil.has_value();
}
bool hasStencil(const Selection& in) {
    return in.framebuffer().hasStencil();
}

/// Alpha has a control of its own.
Setting colorSetting() {
    Setting color = setting("color", QT_TRANSLATE_NOOP("Settings", "Colour"), Colour);
    color.read = [read = color.read](const Scene& scene, SettingPlace at) {
        Numbers rgb = read(scene, at);
        rgb.resize(kAlpha);
        return rgb;
    };
    return color.shownIf(writesTarget);
}

/// The slider moves all of a triangle's corners alike, and so keeps its slope.
Setting depthSetting() {
    Setting depth = setting("depth", QT_TRANSLATE_NOOP("Settings", "Depth"), Slider);
    depth.write = [write = depth.write](Scene& scene, SettingPlace at, const Numbers& value) {
        auto* list = std::get_if<TriangleList>(&scene.draws[at.draw].figure);
        if (list && !list->empty())
            shiftDepth(*list, list->front()[0][2], static_cast<float>(value[0]));
        else
            write(scene, at, value);
    };
    return depth
        .shownIf(
            [](const Selection& in) { return !std::holds_alternative<Mesh>(in.draw().figure); })
        .idleIf([](const Selection& in) -> const char* {
            return in.draw().shader.depth
                       ? QT_TRANSLATE_NOOP("Settings", "The shader writes its own depth.")
                       : nullptr;
        });
}

/// Resizing also trims scissors and patches to the target, so the same size must change nothing.
Setting sizeSetting() {
    Setting size = setting("size", QT_TRANSLATE_NOOP("Settings", "Size"), Fields);
    size.write = [read = size.read, write = size.write](Scene& scene, SettingPlace at,
                                                        const Numbers& sides) {
        if (sides != read(scene, at))
            write(scene, at, sides);
    };
    return size;
}

/// A new slot takes the followed one's format, and every draw writes to it.
void setTargetCount(Scene& scene, SettingPlace at, const Numbers& count) {
    Framebuffer& framebuffer = scene.framebuffer;
    const int before = framebuffer.slotCount();
    const Target* followed = framebuffer.target(at.slot);
    framebuffer.targets.resize(static_cast<std::size_t>(count[0]),
                               followed ? Target{followed->format} : Target{});
    for (int added = before; added < framebuffer.slotCount(); ++added) {
        for (Draw& each : scene.draws)
            giveOutput(each, added, each.mainColor());
    }
}

Setting targetCountSetting() {
    return {
        "targets",
        QT_TRANSLATE_NOOP("Settings", "Target slots"),
        Choice,
        [](const Scene& scene, SettingPlace) { return toNumbers(scene.framebuffer.slotCount()); },
        setTargetCount,
        [](const Wording&) { return QStringList{"0", "1", "2", "3", "4", "5", "6", "7", "8"}; }};
}

} // namespace

std::vector<Setting> fragmentSettings() {
    return {
        colorSetting(),
        setting("alpha", QT_TRANSLATE_NOOP("Settings", "Alpha"), Slider).shownIf(writesTarget),
        depthSetting(),
    };
}

std::vector<Setting> sceneSettings() {
    return {
        sizeSetting(),
        setting("samples", QT_TRANSLATE_NOOP("Settings", "Samples"), Choice),
        targetCountSetting(),
        setting("time", QT_TRANSLATE_NOOP("Settings", "Time"), Slider)
            .within(0, 1)
            .shownIf([](const Selection& in) { return in.scene.time.has_value(); }),
        setting("near", QT_TRANSLATE_NOOP("Settings", "Near plane"), Fields)
            .within(1e-6, 1e5)
            .shownIf([](const Selection& in) { return in.scene.hasMeshes(); }),
        heading(QT_TRANSLATE_NOOP("Settings", "Render target")).shownIf([](const Selection& in) {
            return in.framebuffer().slotCount() > 0;
        }),
        setting("format", QT_TRANSLATE_NOOP("Settings", "Format"), Choice)
            .shownIf([](const Selection& in) { return in.framebuffer().slotCount() > 0; }),
        setting("clear", QT_TRANSLATE_NOOP("Settings", "Clear colour"), Colour).shownIf(hasTarget),
        heading(QT_TRANSLATE_NOOP("Settings", "Depth and stencil buffer")),
        setting("depthFormat", QT_TRANSLATE_NOOP("Settings", "Format"), Choice),
        setting("clearDepth", QT_TRANSLATE_NOOP("Settings", "Clear depth"), Slider)
            .shownIf(hasView),
        setting("clearStencil", QT_TRANSLATE_NOOP("Settings", "Clear stencil"), Fields)
            .shownIf(hasStencil),
        setting("readOnlyDepth", QT_TRANSLATE_NOOP("Settings", "Depth is read-only"), Toggle)
            .shownIf(hasView),
        setting("readOnlyStencil", QT_TRANSLATE_NOOP("Settings", "Stencil is read-only"), Toggle)
            .shownIf(hasStencil),
    };
}

} // namespace fragstack
