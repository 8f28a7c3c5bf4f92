#include "core/scene/state_names.h"

namespace fragstack {
namespace {

std::string capitals(std::string text) {
    for (char& letter : text)
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    return text;
}

} // namespace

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
    name.erase(0, name.find_first_not_of(" \t"));
    name.erase(name.find_last_not_of(" \t") + 1);
    if (const auto found = m_byCapitals.find(capitals(name)); found != m_byCapitals.end())
        return std::string(found->second);
    node.fail(Problem::UnknownState,
              {name, m_all.empty() ? "" : std::string(nearestWord(m_all, name))});
}

} // namespace fragstack
