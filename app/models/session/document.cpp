#include "app/models/session/document.h"

#include "app/text/diagnostics.h"
#include "core/scene/edits.h"
#include "core/scene/validation.h"
#include "core/scene/writer.h"

namespace fragstack {
namespace {

constexpr int kUndoLimit = 200;

/// Comparing floats cannot tell −0 from 0, and a student may type one over the other.
bool isSame(const Scene& a, const Scene& b) {
    return a == b && toJson(a).oneLine() == toJson(b).oneLine();
}

} // namespace

class Document::Change : public QUndoCommand {
public:
    Change(Document& document, std::shared_ptr<const Scene> after)
        : m_document(document), m_before(document.m_scene), m_after(std::move(after)),
          m_gesture(document.m_gesture) {}

    int id() const override { return m_gesture > 0 ? m_gesture : -1; }
    bool mergeWith(const QUndoCommand* later) override {
        m_after = static_cast<const Change*>(later)->m_after;
        return true;
    }
    void undo() override { m_document.restore(m_before); }
    void redo() override {
        if (std::exchange(m_applied, true))
            return m_document.restore(m_after);
        m_document.m_scene = m_after;
    }

private:
    Document& m_document;
    std::shared_ptr<const Scene> m_before;
    std::shared_ptr<const Scene> m_after;
    int m_gesture;
    bool m_applied = false;
};

Document::Document() : m_scene(std::make_shared<Scene>(blankScene())) {
    m_history.setUndoLimit(kUndoLimit);
}

// The stack clears itself as it goes, and nobody may hear of that any more.
Document::~Document() {
    m_history.disconnect();
}

void Document::load(Scene scene) {
    m_scene = std::make_shared<Scene>(std::move(scene));
    m_gesture = 0;
    m_history.clear();
    m_history.setClean();
    Q_EMIT changed();
}

bool Document::edit(const std::function<void(Scene&)>& change) {
    auto edited = std::make_shared<Scene>(*m_scene);
    change(*edited);
    if (const Diagnostics over = checkLimits(*edited); !over.empty()) {
        Q_EMIT refused(describe(over.front()));
        return false;
    }
    if (!isSame(*edited, *m_scene)) {
        m_history.push(new Change(*this, std::move(edited)));
        Q_EMIT changed();
    }
    return true;
}

void Document::look(const std::function<void(Scene&)>& change) {
    auto edited = std::make_shared<Scene>(*m_scene);
    change(*edited);
    if (checkLimits(*edited).empty()) {
        m_scene = std::move(edited);
        Q_EMIT changed();
    }
}

void Document::restore(const std::shared_ptr<const Scene>& scene) {
    auto restored = std::make_shared<Scene>(*scene);
    if (restored->framebuffer.bounds() == m_scene->framebuffer.bounds())
        restored->probe = m_scene->probe;
    takeViewpoint(*restored, *m_scene);
    m_scene = std::move(restored);
    Q_EMIT changed();
}

} // namespace fragstack
