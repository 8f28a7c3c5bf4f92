#pragma once

#include <string_view>
#include <vector>

// An enum's facts come from a switch without a default, so that a new enumerator does not compile
// until it has them. These list the enumerators from such a switch, and so need no second list.
namespace fragstack {

/// `idOf` gives an empty id for a value beyond the last enumerator.
template <class Enum>
std::vector<Enum> enumeratorsOf(std::string_view (*idOf)(Enum)) {
    std::vector<Enum> all;
    for (int value = 0; !idOf(static_cast<Enum>(value)).empty(); ++value)
        all.push_back(static_cast<Enum>(value));
    return all;
}

template <class Enum>
std::vector<std::string_view> idsOf(std::string_view (*idOf)(Enum)) {
    std::vector<std::string_view> ids;
    for (const Enum value : enumeratorsOf(idOf))
        ids.push_back(idOf(value));
    return ids;
}

} // namespace fragstack
