#pragma once

#include "core/json/node.h"
#include "core/scene/scene.h"
#include "core/scene/setting_numbers.h"

#include <cmath>

// Every setting, described once. Lessons, quizzes and the editors' forms all go through this table;
// the forms add only labels.
namespace fragstack {

enum class SettingScope : std::uint8_t {
    /// A draw's pipeline state, which other draws may share.
    State,
    Draw,
    Scene,
};

enum class SettingType : std::uint8_t {
    Flag,
    /// An enum's value, or another of a few that `values` lists.
    Choice,
    /// A choice that sets several others. Its value is −1 where they amount to none.
    Preset,
    /// One or more whole numbers, masks included.
    Whole,
    /// One or more floats.
    Real,
    Rgba,
};

/// The buffer that a setting belongs to. Without it, most read as their default and set nothing.
enum class SettingNeeds : std::uint8_t { Nothing, Target, DepthBuffer };

/// Which draw and which target slot a setting is asked of, as far as it belongs to one.
struct SettingPlace {
    int draw = -1;
    int slot = 0;
};

struct SceneSetting {
    /// As a lesson spells it, such as "DepthFunc" or "FrontFace.StencilPassOp".
    std::string id;
    SettingScope scope = SettingScope::State;
    SettingType type = SettingType::Real;
    /// Every value, for a flag, a choice or a preset.
    Numbers values;
    /// The names of an enum's values.
    std::optional<NameTable> names;
    double lowest = -HUGE_VAL;
    double highest = HUGE_VAL;
    /// It can be off, and then has no numbers.
    bool optional = false;
    /// Each slot has its own in the blend state, whether or not that one governs the slot.
    bool perBlendSlot = false;
    SettingNeeds needs = SettingNeeds::Nothing;

    std::function<Numbers(const Scene&, SettingPlace)> get;
    std::function<void(Scene&, SettingPlace, const Numbers&)> set;
    /// The same two for a bare state and a slot. Only SettingScope::State has them.
    std::function<Numbers(const PipelineState&, int)> getInState;
    std::function<void(PipelineState&, int, const Numbers&)> setInState;
    /// Reads a value as a file spells it, or throws an InputError. A preset has no spelling.
    std::function<Numbers(const JsonNode&)> parse;
};

std::span<const SceneSetting> settingTable();
std::span<const std::string_view> settingIds();
/// Throws std::out_of_range for an id that the table lacks.
const SceneSetting& settingNamed(std::string_view id);

} // namespace fragstack
