#include "core/scene/state_names.h"

#include "core/state/text.h"

namespace fragstack {

StateNames::StateNames(const Scene& scene) {
    for (const NamedState& state : scene.states) {
        m_all.emplace_back(state.name);
        m_exact.insert(state.name);
        m_byCapitals.emplace(capitals(state.name), state.name);
    }
}

std::string StateNames::read(const JsonNode& node) const {
    std::string name = node.text();
    if (m_exact.contains(name))
        return name;
    name = std::string(trimmed(name));
    if (const auto found = m_byCapitals.find(capitals(name)); found != m_byCapitals.end())
        return std::string(found->second);
    node.fail(Problem::UnknownState,
              {name, m_all.empty() ? "" : std::string(nearestWord(m_all, name))});
}

} // namespace fragstack
