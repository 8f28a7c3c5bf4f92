#include "app/models/settings/state_model.h"

#include "app/models/settings/settings_model.h"
#include "core/scene/edits.h"
#include "core/scene/validation.h"

namespace fragstack {

void StateModel::refresh() {
    const int selected = session()->selected();
    m_names.clear();
    m_invalidGroups.clear();
    m_doubtfulGroups.clear();
    for (const NamedState& state : scene().states)
        m_names << toQString(state.name);
    if (selected < 0) {
        m_title = tr("State");
        return;
    }
    const std::string& name = scene().draws[selected].stateName;
    const int users = name.empty() ? 1 : countUsers(scene(), name);
    m_title = tr("State of %1").arg(drawName(scene(), selected));
    m_name = toQString(name);
    m_shared = users > 1;
    if (name.empty())
        m_sharing = tr("its own");
    else
        //: %1 is a state's name, and %2 the number of fragments that use it.
        m_sharing = m_shared
                        ? tr("“%1”, shared by %2").arg(m_name.simplified(), QString::number(users))
                        : tr("“%1”, not shared").arg(m_name.simplified());
    for (const Diagnostic& diagnostic : validateDraw(scene(), selected))
        (diagnostic.isError() ? m_invalidGroups : m_doubtfulGroups)
            << SettingsModel::groupOf(diagnostic);
}

QString StateModel::tellingGroup() const {
    if (!session() || session()->selected() < 0)
        return "@blend";
    const PipelineState& state = scene().stateOf(scene().draws[session()->selected()]);
    if (state.blend.forSlot(session()->slot()).blendEnable)
        return "@blend";
    return state.depthStencil.stencilEnable ? "@stencil" : "@depth";
}

void StateModel::change(const std::function<void(Scene&, int)>& edit) {
    if (const int selected = session()->selected(); selected >= 0)
        session()->edit([&](Scene& edited) { edit(edited, selected); });
}

void StateModel::use(int nameIndex) {
    change([&](Scene& edited, int draw) {
        shareState(edited, draw, scene().states.at(nameIndex).name);
    });
}

void StateModel::useForAll() {
    change([](Scene& edited, int draw) {
        if (edited.draws[draw].stateName.empty())
            splitState(edited, draw);
        const std::string name = edited.draws[draw].stateName;
        for (int other = 0; other < edited.drawCount(); ++other)
            shareState(edited, other, name);
    });
}

void StateModel::split() {
    change(splitState);
}

QString StateModel::rename(const QString& name) {
    bool renamed = name.trimmed() == m_name;
    change([&](Scene& edited, int draw) {
        renamed |= renameState(edited, draw, name.trimmed().toStdString());
    });
    return renamed ? QString() : tr("A state needs a name that no other state has.");
}

} // namespace fragstack
