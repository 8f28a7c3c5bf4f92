#pragma once

#include "app/models/settings/selection.h"
#include "app/text/wording.h"

#include <cmath>
#include <functional>

// Every control of the editors is described once, as data. SettingsModel turns the descriptions
// into rows, and QML has one control for each kind.
namespace fragstack {

/// Whatever its kind, a setting's value is a few numbers: a flag, a position in a list, a colour.
/// An optional setting that is off has none.
using Numbers = std::vector<double>;

/// Texts are in English, and are translated in the context "Settings" when shown.
struct Setting {
    enum Kind : std::uint8_t { Heading, Toggle, Choice, Fields, Slider, Bits, Channels, Colour };
    /// Gives the reason why the setting has no effect, or null.
    using Reason = const char* (*)(Selection&);

    QString key;
    const char* label = "";
    Kind kind = Heading;
    std::function<Numbers(Selection&)> read;
    std::function<void(Selection&, const Numbers&)> write;
    std::function<QStringList(const Wording&)> options;
    double lowest = -HUGE_VAL;
    double highest = HUGE_VAL;
    bool whole = false;
    /// What an optional setting starts from when it is switched on; null if it is not optional.
    Numbers (*initial)(Selection&) = nullptr;
    Reason idle = nullptr;
    bool (*shown)(Selection&) = nullptr;
    /// How many bits a mask has.
    int (*width)(Selection&) = nullptr;

    Setting& within(double from, double to) { return lowest = from, highest = to, *this; }
    Setting& idleIf(Reason reason) { return idle = reason, *this; }
    Setting& shownIf(bool (*condition)(Selection&)) { return shown = condition, *this; }
    Setting& optional(Numbers (*start)(Selection&)) { return initial = start, *this; }
    Setting& bits(int (*count)(Selection&)) { return width = count, *this; }
};

// The groups, in the order in which they are shown. Keys are those of kSettings, and a few more.
std::vector<Setting> fragmentSettings();
std::vector<Setting> depthSettings();
std::vector<Setting> stencilSettings();
std::vector<Setting> blendSettings();
std::vector<Setting> moreSettings();
std::vector<Setting> sceneSettings();

} // namespace fragstack
