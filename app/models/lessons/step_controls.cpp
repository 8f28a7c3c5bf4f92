#include "app/models/lessons/step_controls.h"

#include "core/scene/controls.h"
#include "core/scene/setting_table.h"

namespace fragstack {

QList<View::Kind> viewsOf(const LessonStep& step) {
    const QList<View::Kind> all = View::ofOneFrame();
    QList<View::Kind> views;
    for (const std::string& id : step.shown) {
        if (const auto view = std::ranges::find(all, id, View::idOf); view != all.end())
            views << *view;
    }
    return views;
}

int panelsOf(const LessonStep& step) {
    using enum LessonPlayer::Panel;
    constexpr std::pair<std::string_view, LessonPlayer::Panel> kByName[] = {
        {"fragments", Fragments}, {"strip", Strip}, {"card", Card},
        {"history", History},     {"side", Side},   {"stepper", Stepper}};
    static_assert(std::size(kByName) == std::size(kPanels));
    int panels = 0;
    for (const auto& [id, panel] : kByName)
        panels |= std::ranges::count(step.shown, id) > 0 ? panel : 0;
    return panels;
}

Session::Tools toolsOf(const LessonStep& step) {
    const auto has = [&](std::string_view id) { return std::ranges::count(step.editable, id) > 0; };
    return {
        .order = has("order"), .move = has("move"), .paint = has("paint"), .orbit = has("orbit")};
}

QStringList settingsOf(const LessonStep& step) {
    QStringList ids;
    for (const std::string& id : step.editable) {
        if (std::ranges::count(settingIds(), id) > 0)
            ids << toQString(id);
    }
    return ids;
}

LessonPlayer::DiagramPart diagramOf(const LessonStep& step) {
    switch (step.diagram) {
    case Diagram::None: return LessonPlayer::NoDiagram;
    case Diagram::Stages: return LessonPlayer::Stages;
    case Diagram::Inputs: return LessonPlayer::Inputs;
    case Diagram::Buffers: return LessonPlayer::Buffers;
    }
    return LessonPlayer::NoDiagram;
}

} // namespace fragstack
