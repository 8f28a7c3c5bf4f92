#include "core/scene/setting_table.h"

#include "core/scene/edits.h"
#include "core/scene/value_reader.h"
#include "core/state/keyed.h"
#include "core/state/presets.h"

#include <numeric>
#include <stdexcept>

namespace fragstack {
namespace {

using Table = std::vector<SceneSetting>;

Numbers countingTo(std::size_t count) {
    Numbers values(count);
    std::iota(values.begin(), values.end(), 0);
    return values;
}

template <class T>
Numbers parseAs(const JsonNode& node) {
    // Lessons have always taken any spelling of 0 and 1 for a state's flag, such as 1.0.
    if constexpr (std::is_same_v<T, bool>) {
        if (const std::optional<double> number = node.plainNumber(); number == 0 || number == 1)
            return {*number};
    }
    T value{};
    spelling::read(node, value);
    return toNumbers(value);
}

Numbers parseFinite(const JsonNode& node) {
    return {static_cast<float>(node.finiteNumber())};
}

/// Fills in all that follows from a value's C++ type.
template <class T>
void describeType(SceneSetting& setting) {
    if constexpr (requires(T value) { value.has_value(); }) {
        describeType<typename T::value_type>(setting);
        setting.optional = true;
        setting.parse = [parse = setting.parse](const JsonNode& node) {
            return node.isNull() ? Numbers{} : parse(node);
        };
        return;
    } else if constexpr (std::is_same_v<T, bool>) {
        setting.type = SettingType::Flag;
        setting.values = {0, 1};
    } else if constexpr (NamedEnum<T>) {
        setting.type = SettingType::Choice;
        setting.names = nameTable(T{});
        setting.values = countingTo(setting.names->names.size());
    } else if constexpr (std::is_integral_v<T>) {
        setting.type = SettingType::Whole;
        setting.lowest = std::numeric_limits<T>::min();
        setting.highest = std::numeric_limits<T>::max();
    } else if constexpr (std::is_same_v<T, ChannelMask>) {
        setting.type = SettingType::Whole;
        setting.lowest = 0;
        setting.highest = ChannelMask{}.bits;
    } else if constexpr (std::is_same_v<T, PixelRect>) {
        setting.type = SettingType::Whole;
    } else if constexpr (std::is_same_v<T, Color>) {
        setting.type = SettingType::Rgba;
    }
    // A state may hold NaN and the infinities, since the pipeline has rules for them.
    const bool finite = std::is_same_v<T, float> && setting.scope != SettingScope::State;
    setting.parse = finite ? parseFinite : parseAs<T>;
}

template <class T>
SceneSetting& addSetting(Table& table, std::string_view id, SettingScope scope) {
    SceneSetting& setting = table.emplace_back(SceneSetting{std::string(id), scope});
    describeType<T>(setting);
    return setting;
}

/// Gives a state's setting its accessors for a scene.
void reachThroughDraw(SceneSetting& setting) {
    setting.get = [get = setting.getInState](const Scene& scene, SettingPlace at) {
        return get(scene.stateOf(scene.draws[at.draw]), at.slot);
    };
    setting.set = [set = setting.setInState](Scene& scene, SettingPlace at, const Numbers& value) {
        set(scene.stateOf(scene.draws[at.draw]), at.slot, value);
    };
}

/// Adds a setting for each member of a part of the state, and of the parts within it.
/// `locate(state, slot)` finds the part. Only the two stencil faces need a prefix to tell their
/// members apart.
template <class Part, class Locate>
void addStateMembers(Table& table, const std::string& prefix, Locate locate) {
    forEachMember<Part>([&]<class T>(std::string_view name, T Part::* member) {
        const auto inner = [=](auto& state, int slot) -> auto& {
            return locate(state, slot).*member;
        };
        if constexpr (std::is_same_v<T, std::array<RenderTargetBlend, kMaxTargets>>) {
            addStateMembers<RenderTargetBlend>(table, "", [=](auto& state, int slot) -> auto& {
                return inner(state, slot)[slot];
            });
        } else if constexpr (HasMembers<T>) {
            addStateMembers<T>(table, std::is_same_v<T, StencilFace> ? std::string(name) + '.' : "",
                               inner);
        } else {
            SceneSetting& setting =
                addSetting<T>(table, prefix + std::string(name), SettingScope::State);
            setting.perBlendSlot = std::is_same_v<Part, RenderTargetBlend>;
            setting.getInState = [=](const PipelineState& state, int slot) {
                return toNumbers(inner(state, slot));
            };
            setting.setInState = [=](PipelineState& state, int slot, const Numbers& value) {
                fromNumbers(value, inner(state, slot));
            };
            reachThroughDraw(setting);
        }
    });
}

template <class Preset, class Part>
void addPreset(Table& table, const char* id, std::optional<Preset> (*presetOf)(const Part&)) {
    constexpr bool kOfSlot = std::is_same_v<Part, RenderTargetBlend>;
    const auto locate = [](auto& state, [[maybe_unused]] int slot) -> auto& {
        if constexpr (kOfSlot)
            return state.blend.renderTarget[slot];
        else
            return state;
    };
    SceneSetting& setting =
        table.emplace_back(SceneSetting{.id = id,
                                        .type = SettingType::Preset,
                                        .values = countingTo(enumeratorsOf<Preset>(idOf).size()),
                                        .perBlendSlot = kOfSlot});
    setting.getInState = [=](const PipelineState& state, int slot) {
        const std::optional<Preset> preset = presetOf(locate(state, slot));
        return preset ? toNumbers(*preset) : Numbers{-1};
    };
    setting.setInState = [=](PipelineState& state, int slot, const Numbers& value) {
        apply(static_cast<Preset>(static_cast<int>(value[0])), locate(state, slot));
    };
    reachThroughDraw(setting);
}

/// A member of the part that `locate(scene, place)` points to, or of none if that is null.
template <class Part, class T, class Locate>
SceneSetting& addMember(Table& table, std::string_view id, SettingScope scope, T Part::* member,
                        Locate locate) {
    SceneSetting& setting = addSetting<T>(table, id, scope);
    setting.get = [=](const Scene& scene, SettingPlace at) {
        const Part* part = locate(scene, at);
        return toNumbers(part ? part->*member : Part{}.*member);
    };
    setting.set = [=](Scene& scene, SettingPlace at, const Numbers& value) {
        if (Part* part = locate(scene, at))
            fromNumbers(value, part->*member);
    };
    return setting;
}

/// A shader's output for a slot, which is added if need be.
std::optional<Color>& outputSlot(Draw& draw, int slot) {
    auto& outputs = draw.shader.outputs;
    outputs.resize(std::max(outputs.size(), static_cast<std::size_t>(slot) + 1));
    return outputs[slot];
}

void addOutputs(Table& table) {
    const auto written = [](const Scene& scene, SettingPlace at) {
        const Color* output = scene.draws[at.draw].shader.output(at.slot);
        return output ? *output : Color{};
    };
    const auto toWrite = [](Scene& scene, SettingPlace at) -> Color& {
        std::optional<Color>& output = outputSlot(scene.draws[at.draw], at.slot);
        return output ? *output : output.emplace();
    };

    SceneSetting& color = addSetting<Color>(table, "color", SettingScope::Draw);
    color.get = [=](const Scene& scene, SettingPlace at) { return toNumbers(written(scene, at)); };
    color.set = [=](Scene& scene, SettingPlace at, const Numbers& value) {
        fromNumbers(value, toWrite(scene, at));
    };

    SceneSetting& alpha = addSetting<float>(table, "alpha", SettingScope::Draw);
    alpha.get = [=](const Scene& scene, SettingPlace at) {
        return toNumbers(written(scene, at)[kAlpha]);
    };
    alpha.set = [=](Scene& scene, SettingPlace at, const Numbers& value) {
        fromNumbers(value, toWrite(scene, at)[kAlpha]);
    };

    SceneSetting& second = addSetting<Color>(table, "secondColor", SettingScope::Draw);
    second.optional = true;
    second.get = [](const Scene& scene, SettingPlace at) {
        const Color* output = scene.draws[at.draw].shader.output(1);
        return output ? toNumbers(*output) : Numbers{};
    };
    second.set = [](Scene& scene, SettingPlace at, const Numbers& value) {
        fromNumbers(value, outputSlot(scene.draws[at.draw], 1));
    };
}

/// A list of triangles reads as its first corner's depth, and is set flat.
void addDepth(Table& table) {
    SceneSetting& depth = addSetting<float>(table, "depth", SettingScope::Draw);
    depth.get = [](const Scene& scene, SettingPlace at) {
        const Draw& draw = scene.draws[at.draw];
        const auto* list = std::get_if<TriangleList>(&draw.figure);
        return toNumbers(list && !list->empty() ? list->front()[0][2] : draw.depth);
    };
    depth.set = [](Scene& scene, SettingPlace at, const Numbers& value) {
        Draw& draw = scene.draws[at.draw];
        fromNumbers(value, draw.depth);
        if (auto* list = std::get_if<TriangleList>(&draw.figure)) {
            for (std::array<Vec3, 3>& corners : *list)
                corners[0][2] = corners[1][2] = corners[2][2] = draw.depth;
        }
    };
}

/// Off, the draw covers the whole target.
void addRect(Table& table) {
    SceneSetting& rect = addSetting<float>(table, "rect", SettingScope::Draw);
    rect.optional = true;
    rect.get = [](const Scene& scene, SettingPlace at) {
        const auto* figure = std::get_if<Rect>(&scene.draws[at.draw].figure);
        return figure ? Numbers{figure->x, figure->y, figure->width, figure->height} : Numbers{};
    };
    rect.set = [](Scene& scene, SettingPlace at, const Numbers& value) {
        std::array<float, 4> n{};
        fromNumbers(value, n);
        scene.draws[at.draw].figure = value.empty() ? Figure{} : Rect{n[0], n[1], n[2], n[3]};
    };
    rect.parse = [](const JsonNode& node) {
        Numbers sides;
        for (const JsonNode& side : node.exactly(4))
            sides.push_back(parseFinite(side)[0]);
        return sides;
    };
}

void addDrawSettings(Table& table) {
    addOutputs(table);
    addDepth(table);
    addMember(table, "face", SettingScope::Draw, &Draw::face,
              [](auto& scene, SettingPlace at) { return &scene.draws[at.draw]; });
    addRect(table);
    forEachOf(kShaderMembers, [&](std::string_view name, auto member) {
        addMember(table, name, SettingScope::Draw, member,
                  [](auto& scene, SettingPlace at) { return &scene.draws[at.draw].shader; });
    });
}

/// A buffer's format. Off, the buffer is not bound. `locate` finds the optional that holds it.
template <class Format, class Locate>
SceneSetting& addFormat(Table& table, const char* id, Locate locate) {
    SceneSetting& format = addSetting<std::optional<Format>>(table, id, SettingScope::Scene);
    format.get = [=](const Scene& scene, SettingPlace at) {
        const auto* bound = locate(scene, at);
        return bound && *bound ? toNumbers((*bound)->format) : Numbers{};
    };
    format.set = [=](Scene& scene, SettingPlace at, const Numbers& value) {
        auto* bound = locate(scene, at);
        if (bound && value.empty())
            bound->reset();
        else if (bound)
            fromNumbers(value, (*bound ? **bound : bound->emplace()).format);
    };
    return format;
}

void addBufferSettings(Table& table) {
    const auto slot = [](auto& scene, SettingPlace at) {
        auto& targets = scene.framebuffer.targets;
        return at.slot < std::ssize(targets) ? &targets[at.slot] : nullptr;
    };
    const auto target = [=](auto& scene, SettingPlace at) {
        return scene.framebuffer.target(at.slot) ? &**slot(scene, at) : nullptr;
    };
    const auto view = [](auto& scene, SettingPlace) {
        return scene.framebuffer.depthStencil ? &*scene.framebuffer.depthStencil : nullptr;
    };

    SceneSetting& format = addFormat<ColorFormat>(table, "format", slot);
    format.needs = SettingNeeds::Target;
    format.parse = parseAs<ColorFormat>;
    addMember(table, "clear", SettingScope::Scene, &Target::clear, target).needs =
        SettingNeeds::Target;

    addFormat<DepthFormat>(table, "depthFormat", [](auto& scene, SettingPlace) {
        return &scene.framebuffer.depthStencil;
    });
    // The format is above, and the painted patches are no setting.
    forEachMember<DepthStencilView>(
        [&]<class T>(std::string_view name, T DepthStencilView::* member) {
            if constexpr (std::is_arithmetic_v<T>)
                addMember(table, name, SettingScope::Scene, member, view).needs =
                    SettingNeeds::DepthBuffer;
        });
}

void addSceneSettings(Table& table) {
    SceneSetting& size = addSetting<int>(table, "size", SettingScope::Scene);
    size.lowest = 1;
    size.highest = kMaxSide;
    size.get = [](const Scene& scene, SettingPlace) {
        return toNumbers(std::array{scene.framebuffer.width, scene.framebuffer.height});
    };
    size.set = [](Scene& scene, SettingPlace, const Numbers& sides) {
        resizeScene(scene, static_cast<int>(sides[0]), static_cast<int>(sides[1]));
    };
    size.parse = [](const JsonNode& node) {
        const std::vector<JsonNode> sides = node.exactly(2);
        return toNumbers(std::array{sides[0].integer(1, kMaxSide), sides[1].integer(1, kMaxSide)});
    };

    SceneSetting& samples = addMember(table, "samples", SettingScope::Scene, &Framebuffer::samples,
                                      [](auto& scene, SettingPlace) { return &scene.framebuffer; });
    samples.type = SettingType::Choice;
    samples.values = {1, 2, 4, 8, 16};
    samples.parse = [](const JsonNode& node) { return toNumbers(node.integer(0, 16)); };

    addBufferSettings(table);
    addMember(table, "time", SettingScope::Scene, &Scene::time, [](auto& scene, SettingPlace) {
        return &scene;
    }).parse = parseFinite;
    addMember(table, "near", SettingScope::Scene, &Camera::nearPlane,
              [](auto& scene, SettingPlace) { return &scene.camera; });
}

Table makeTable() {
    Table table;
    addPreset(table, "depthPreset", depthPresetOf);
    addPreset(table, "stencilPreset", stencilPresetOf);
    addPreset(table, "blendPreset", blendPresetOf);
    addStateMembers<PipelineState>(table, "", [](auto& state, int) -> auto& { return state; });
    addDrawSettings(table);
    addSceneSettings(table);
    return table;
}

} // namespace

std::span<const SceneSetting> settingTable() {
    static const Table table = makeTable();
    return table;
}

std::span<const std::string_view> settingIds() {
    static const std::vector<std::string_view> ids = [] {
        std::vector<std::string_view> all;
        for (const SceneSetting& setting : settingTable())
            all.emplace_back(setting.id);
        return all;
    }();
    return ids;
}

const SceneSetting& settingNamed(std::string_view id) {
    const auto found = std::ranges::find(settingTable(), id, &SceneSetting::id);
    if (found == settingTable().end())
        throw std::out_of_range("There is no setting named " + std::string(id));
    return *found;
}

} // namespace fragstack
