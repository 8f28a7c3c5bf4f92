#pragma once

#include "app/models/session/session_view.h"
#include "core/scene/edits.h"

namespace fragstack {

/// A second scene to set beside the session's own. It follows the session's camera, time, size and
/// pixel, so that only the order or the state differs.
class CompareModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    /// Null until something is first compared.
    Q_PROPERTY(fragstack::Session* pinned READ pinned NOTIFY changed)
    Q_PROPERTY(bool active MEMBER m_active NOTIFY changed)
    Q_PROPERTY(QString label READ label NOTIFY changed)

public:
    Session* pinned() const { return m_pinned; }
    QString label() const;

    /// Keeps the scene as it is now, so that the student can change the live one.
    Q_INVOKABLE void pin();
    Q_INVOKABLE void pinReversed();
    Q_INVOKABLE void pinSorted();
    Q_INVOKABLE void pinGalleryScene(const QString& id);
    Q_INVOKABLE void stop();

private:
    void refresh() override;
    void start(Scene other, const char* label, std::optional<SortOrder> order = {});

    Session* m_pinned = nullptr;
    bool m_active = false;
    const char* m_label = nullptr;
    /// If set, the other scene is the live one in this order, and so follows its edits.
    std::optional<SortOrder> m_order;
    /// The live version that the other scene was last fitted to.
    std::shared_ptr<const Scene> m_followed;
};

} // namespace fragstack
