#include "app/models/frame/compare_model.h"

#include "app/gallery/gallery.h"

namespace fragstack {
namespace {

Scene sorted(Scene scene, SortOrder order) {
    sortDraws(scene, order);
    return scene;
}

} // namespace

QString CompareModel::label() const {
    if (!m_pinned)
        return {};
    return m_label ? tr(m_label) : m_pinned->title();
}

void CompareModel::start(Scene other, const char* label, std::optional<SortOrder> order) {
    if (!m_pinned) {
        m_pinned = new Session(session()->preferences(), this);
        connect(session(), &Session::loaded, this, &CompareModel::stop);
    }
    m_pinned->load(std::move(other));
    m_label = label;
    m_order = order;
    m_followed.reset();
    m_active = true;
    update();
}

void CompareModel::pin() {
    start(scene(), QT_TR_NOOP("As it was"));
}

void CompareModel::pinReversed() {
    start(sorted(scene(), SortOrder::Reverse), QT_TR_NOOP("In reverse order"), SortOrder::Reverse);
}

void CompareModel::pinSorted() {
    start(sorted(scene(), SortOrder::OpaqueFirst), QT_TR_NOOP("Opaque first, then back to front"),
          SortOrder::OpaqueFirst);
}

void CompareModel::pinGalleryScene(const QString& id) {
    start(galleryScene(id), nullptr);
}

void CompareModel::stop() {
    m_active = false;
    update();
}

void CompareModel::refresh() {
    if (!m_active)
        return;
    if (std::exchange(m_followed, analysis().scene) != analysis().scene) {
        const Scene& live = scene();
        Scene other = m_order ? sorted(live, *m_order) : m_pinned->scene();
        if (other.framebuffer.bounds() != live.framebuffer.bounds())
            resizeScene(other, live.framebuffer.width, live.framebuffer.height);
        other.probe = live.probe;
        takeViewpoint(other, live);
        if (other != m_pinned->scene())
            m_pinned->document().look([&](Scene& edited) { edited = other; });
    }
    if (m_pinned->slot() != session()->slot())
        m_pinned->followSlot(session()->slot());
}

} // namespace fragstack
