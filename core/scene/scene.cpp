#include "core/scene/scene.h"

#include <algorithm>

namespace fragstack {

NameTable nameTable(Shape) {
    static constexpr Name kNames[] = {{"custom"}, {"quad"},     {"floor"}, {"cube"},
                                      {"sphere"}, {"cylinder"}, {"cone"},  {"torus"}};
    return {kNames};
}

NameTable nameTable(Shading) {
    static constexpr Name kNames[] = {{"lit"}, {"unlit"}};
    return {kNames};
}

NameTable nameTable(PatternKind) {
    static constexpr Name kNames[] = {{"checker"}, {"stripes"}, {"grid"},
                                      {"disc"},    {"glow"},    {"leaf"}};
    return {kNames};
}

Color Draw::mainColor() const {
    for (const std::optional<Color>& output : shader.outputs) {
        if (output)
            return *output;
    }
    return {0, 0, 0, 0};
}

bool Scene::hasMeshes() const {
    return std::ranges::any_of(
        draws, [](const Draw& draw) { return std::holds_alternative<Mesh>(draw.figure); });
}

const NamedState* Scene::findState(std::string_view name) const {
    const auto found = std::ranges::find(states, name, &NamedState::name);
    return found == states.end() ? nullptr : &*found;
}

const PipelineState& Scene::stateOf(const Draw& draw) const {
    const NamedState* shared = draw.stateName.empty() ? nullptr : findState(draw.stateName);
    return shared ? shared->state : draw.ownState;
}

PipelineState& Scene::stateOf(Draw& draw) {
    const auto shared = std::ranges::find(states, draw.stateName, &NamedState::name);
    return shared == states.end() || draw.stateName.empty() ? draw.ownState : shared->state;
}

} // namespace fragstack
