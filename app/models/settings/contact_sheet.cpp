#include "app/models/settings/contact_sheet.h"

#include "app/files/image_file.h"
#include "core/scene/edits.h"

namespace fragstack {
namespace {

/// The factors made of the source and the destination alone: ZERO to INV_DEST_COLOR.
constexpr int kFactors = static_cast<int>(Blend::InvDestColor) + 1;
constexpr int kLongestSide = 96;

Blend sourceOf(int contact) {
    return static_cast<Blend>(contact / kFactors);
}
Blend destOf(int contact) {
    return static_cast<Blend>(contact % kFactors);
}

void usePair(PipelineState& state, int slot, int contact) {
    RenderTargetBlend& blend = state.blend.renderTarget[state.blend.governingSlot(slot)];
    blend.blendEnable = true;
    blend.logicOpEnable = false;
    blend.srcBlend = sourceOf(contact);
    blend.destBlend = destOf(contact);
}

Scene shrunk(Scene scene) {
    const Framebuffer& size = scene.framebuffer;
    if (const int longest = std::max(size.width, size.height); longest > kLongestSide)
        resizeScene(scene, std::max(size.width * kLongestSide / longest, 1),
                    std::max(size.height * kLongestSide / longest, 1));
    return scene;
}

} // namespace

void ContactSheet::refresh() {
    const int draw = session()->selected();
    const int slot = session()->slot();
    if (draw < 0)
        return;
    m_factors.clear();
    for (int factor = 0; factor < kFactors; ++factor)
        m_factors << analysis().wording.name(static_cast<Blend>(factor));
    const RenderTargetBlend& blend = scene().stateOf(scene().draws[draw]).blend.forSlot(slot);
    QList<Contact> contacts;
    m_current = -1;
    for (int contact = 0; contact < kFactors * kFactors; ++contact) {
        contacts << Contact{{},
                            tr("Source × %1, destination × %2")
                                .arg(m_factors[contact / kFactors], m_factors[contact % kFactors])};
        if (blend.blendEnable && blend.srcBlend == sourceOf(contact) &&
            blend.destBlend == destOf(contact))
            m_current = contact;
    }
    if (m_contacts.count() == 0)
        m_contacts.assign(contacts);

    m_drawing.request([this, contacts, draw, slot, miniature = shrunk(scene())](
                          const CancelFlag& cancelled) mutable -> BackgroundJob::Delivery {
        // Only this draw changes here, and later ones are left out, so that its own effect shows.
        miniature.draws.resize(draw + 1);
        splitState(miniature, draw);
        Geometry geometry;
        for (int contact = 0; contact < contacts.size(); ++contact) {
            if (cancelled)
                return {};
            usePair(miniature.stateOf(miniature.draws[draw]), slot, contact);
            if (contact == 0)
                geometry = buildGeometry(miniature);
            geometry.draws[draw].setup =
                MergerSetup(miniature.stateOf(miniature.draws[draw]), miniature.framebuffer,
                            miniature.draws[draw].shader);
            contacts[contact].picture =
                toImage(colorPicture(render(geometry), slot), miniature.framebuffer);
        }
        return [this, contacts] { m_contacts.assign(contacts); };
    });
}

void ContactSheet::apply(int contact) {
    session()->edit([&](Scene& edited) {
        // The pictures promised a change to this draw alone.
        const int draw = session()->selected();
        if (const std::string& name = edited.draws[draw].stateName;
            !name.empty() && countUsers(edited, name) > 1)
            splitState(edited, draw);
        usePair(edited.stateOf(edited.draws[draw]), session()->slot(), contact);
    });
}

} // namespace fragstack
