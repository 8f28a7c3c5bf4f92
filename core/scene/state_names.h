#pragma once

#include "core/json/node.h"
#include "core/scene/scene.h"

#include <unordered_map>
#include <unordered_set>

namespace fragstack {

/// Finds the state that a draw names: as it is written, or else whatever its case. It refers to the
/// scene's states.
class StateNames {
public:
    explicit StateNames(const Scene& scene);

    /// Throws an InputError, with the nearest name, if there is no such state.
    std::string read(const JsonNode& node) const;

private:
    std::vector<std::string_view> m_all;
    std::unordered_set<std::string_view> m_exact;
    std::unordered_map<std::string, std::string_view> m_byCapitals;
};

} // namespace fragstack
