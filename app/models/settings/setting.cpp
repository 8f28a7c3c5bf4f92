#include "app/models/settings/setting.h"

#include "app/text/numbers.h"

namespace fragstack {
namespace {

/// A form edits the blend description that governs the followed target, which may be slot 0's.
SettingPlace governing(const SceneSetting& described, const Scene& scene, SettingPlace at) {
    if (described.perBlendSlot)
        at.slot = scene.stateOf(scene.draws[at.draw]).blend.governingSlot(at.slot);
    return at;
}

bool hasSecondSource(const Scene& scene, int draw) {
    return scene.stateOf(scene.draws[draw]).blend.renderTarget[0].uses(isSecondSourceFactor);
}

/// A second source that is there to edit teaches more than an error about its absence.
void writeState(const SceneSetting& described, Scene& scene, SettingPlace at,
                const Numbers& value) {
    const bool had = hasSecondSource(scene, at.draw);
    described.set(scene, governing(described, scene, at), value);
    if (had || !hasSecondSource(scene, at.draw))
        return;
    const PipelineState& state = scene.stateOf(scene.draws[at.draw]);
    for (Draw& each : scene.draws) {
        if (&scene.stateOf(each) == &state)
            giveOutput(each, 1, kUsualSecondSource);
    }
}

/// Makes the control's number a position in a list, where an optional setting's "off" comes first.
void offerAsList(const SceneSetting& described, Setting& control) {
    const int first = described.optional ? 1 : 0;
    control.read = [&described, first, read = control.read](const Scene& scene, SettingPlace at) {
        const Numbers value = read(scene, at);
        const auto found = std::ranges::find(described.values, value.empty() ? NAN : value[0]);
        return toNumbers((found == described.values.end() ? -1 : found - described.values.begin()) +
                         first);
    };
    control.write = [&described, first, write = control.write](Scene& scene, SettingPlace at,
                                                               const Numbers& position) {
        const int index = static_cast<int>(position[0]) - first;
        write(scene, at, index < 0 ? Numbers{} : Numbers{described.values.at(index)});
    };
    control.options = [&described](const Wording& wording) {
        QStringList names;
        if (described.optional)
            names << Settings::tr("Nothing bound");
        for (const double value : described.values)
            names << (described.names
                          ? wording.name(described.names->names[static_cast<std::size_t>(value)])
                          : formatNumber(value));
        return names;
    };
}

} // namespace

bool Selection::takesIntegers() const {
    const Target* target = framebuffer().target(place.slot);
    return target && layoutOf(target->format).isInteger();
}

Setting setting(std::string_view id, const char* label, Setting::Kind kind) {
    const SceneSetting& described = settingNamed(id);
    Setting control{.key = toQString(id),
                    .label = label,
                    .kind = kind,
                    .read = described.get,
                    .write = described.set,
                    .lowest = described.lowest,
                    .highest = described.highest,
                    .whole = described.type == SettingType::Whole};
    if (described.scope == SettingScope::State) {
        control.read = [&described](const Scene& scene, SettingPlace at) {
            return described.get(scene, governing(described, scene, at));
        };
        control.write = std::bind_front(writeState, std::cref(described));
    }
    if (kind == Setting::Choice)
        offerAsList(described, control);
    return control;
}

void giveOutput(Draw& draw, int slot, const Color& color) {
    if (draw.shader.output(slot))
        return;
    draw.shader.outputs.resize(std::max<std::size_t>(draw.shader.outputs.size(), slot + 1));
    draw.shader.outputs[slot] = color;
}

} // namespace fragstack
