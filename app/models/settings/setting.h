#pragma once

#include "app/text/wording.h"
#include "core/scene/setting_table.h"

// The editors' controls, as data. What a setting is comes from core's table; here it gets a label,
// a kind of control and a place in a form. SettingsModel turns these into rows.
namespace fragstack {

struct Settings {
    Q_DECLARE_TR_FUNCTIONS(Settings)
};

/// What the forms act on: the selected draw and the followed target of a scene.
struct Selection {
    const Scene& scene;
    SettingPlace place;

    const Framebuffer& framebuffer() const { return scene.framebuffer; }
    const Draw& draw() const { return scene.draws[place.draw]; }
    const PipelineState& state() const { return scene.stateOf(draw()); }
    /// The description that governs the followed target.
    const RenderTargetBlend& blend() const { return state().blend.forSlot(place.slot); }
    /// Whether the followed target takes whole numbers, and not colours from 0 to 1.
    bool takesIntegers() const;
};

/// Texts are in English, and are translated in the context "Settings" when shown.
struct Setting {
    enum Kind : std::uint8_t { Heading, Toggle, Choice, Fields, Slider, Bits, Channels, Colour };
    /// Gives the reason why the setting has no effect, or null.
    using Reason = const char* (*)(const Selection&);

    QString key;
    const char* label = "";
    Kind kind = Heading;
    /// A Choice's one number is a position among its options.
    std::function<Numbers(const Scene&, SettingPlace)> read;
    std::function<void(Scene&, SettingPlace, const Numbers&)> write;
    std::function<QStringList(const Wording&)> options;
    double lowest = -HUGE_VAL;
    double highest = HUGE_VAL;
    bool whole = false;
    /// What an optional setting starts from when it is switched on; null if it is not optional.
    Numbers (*initial)(const Selection&) = nullptr;
    Reason idle = nullptr;
    bool (*shown)(const Selection&) = nullptr;
    /// How many bits a mask has.
    int (*width)(const Selection&) = nullptr;

    Setting& within(double from, double to) { return lowest = from, highest = to, *this; }
    Setting& idleIf(Reason reason) { return idle = reason, *this; }
    Setting& shownIf(bool (*condition)(const Selection&)) { return shown = condition, *this; }
    Setting& optional(Numbers (*start)(const Selection&)) { return initial = start, *this; }
    Setting& bits(int (*count)(const Selection&)) { return width = count, *this; }
};

/// The control for a setting of core's table.
Setting setting(std::string_view id, const char* label, Setting::Kind kind);

inline Setting heading(const char* label) {
    return {.label = label};
}

/// Gives the draw this output for the slot, unless it has one.
void giveOutput(Draw& draw, int slot, const Color& color);

inline constexpr Color kUsualSecondSource{0.25F, 0.5F, 0.75F, 0.5F};

// The groups, in the order in which they are shown.
std::vector<Setting> fragmentSettings();
std::vector<Setting> depthSettings();
std::vector<Setting> stencilSettings();
std::vector<Setting> blendSettings();
std::vector<Setting> moreSettings();
std::vector<Setting> sceneSettings();

} // namespace fragstack
