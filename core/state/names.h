#pragma once

#include "core/state/enums.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fragstack {

/// Whose words an enum is shown in. Files always use Direct3D's.
enum class Vocabulary : std::uint8_t { Direct3D, OpenGL, Vulkan, WebGpu };

/// One enumerator without its API's prefix. A name is empty where the API has no such thing.
struct Name {
    std::string_view direct3d, openGl, vulkan, webGpu;
};

struct NameTable {
    std::span<const Name> names;
    /// What Direct3D puts between "D3D12_" and the name, and Direct3D 11's form where it differs.
    std::string_view prefix, olderPrefix;
};

// Chosen by the argument's type; its value is not used.
NameTable nameTable(Blend);
NameTable nameTable(BlendOp);
NameTable nameTable(LogicOp);
NameTable nameTable(ComparisonFunc);
NameTable nameTable(StencilOp);
NameTable nameTable(DepthWriteMask);
NameTable nameTable(CullMode);
NameTable nameTable(Face);
NameTable nameTable(ColorFormat);
NameTable nameTable(DepthFormat);

template <class Enum>
concept NamedEnum = requires(Enum value) { nameTable(value); };

/// Empty where the vocabulary has no word for it.
std::string_view wordIn(const Name& name, Vocabulary vocabulary);

template <NamedEnum Enum>
std::string_view nameOf(Enum value, Vocabulary vocabulary = Vocabulary::Direct3D) {
    return wordIn(nameTable(value).names[static_cast<std::size_t>(value)], vocabulary);
}

template <NamedEnum Enum>
std::vector<Enum> allOf() {
    std::vector<Enum> values;
    for (std::size_t i = 0; i < nameTable(Enum{}).names.size(); ++i)
        values.push_back(static_cast<Enum>(i));
    return values;
}

/// Finds a Direct3D name in any letter case, with or without its prefix.
std::optional<std::size_t> findName(const NameTable& table, std::string_view text);

/// The table's name that is closest to a misspelt one.
std::string_view nearestName(const NameTable& table, std::string_view text);

/// The candidate that the fewest typing slips turn into the text. Needs at least one candidate.
std::string_view nearestWord(std::span<const std::string_view> candidates, std::string_view text);

bool equalIgnoringCase(std::string_view a, std::string_view b);

} // namespace fragstack
