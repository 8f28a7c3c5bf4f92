#pragma once

#include "core/scene/scene.h"

#include <QUndoStack>

#include <functional>
#include <memory>

namespace fragstack {

/// A scene and its undo history. Each version of the scene is immutable, so other threads and
/// lazy models can keep reading one while the next is made.
class Document : public QObject {
    Q_OBJECT

public:
    Document();
    ~Document() override;

    const std::shared_ptr<const Scene>& scene() const { return m_scene; }
    QUndoStack& history() { return m_history; }
    const QUndoStack& history() const { return m_history; }

    /// Starts afresh, with nothing to undo.
    void load(Scene scene);
    /// One undo step. Returns false, and changes nothing, if the result would be over a limit.
    bool edit(const std::function<void(Scene&)>& change);
    /// Changes how the scene is looked at: the followed pixel, the camera's place or the time. That
    /// is saved with the scene, but is neither unsaved work nor undone.
    void look(const std::function<void(Scene&)>& change);
    /// All edits between these two are one undo step.
    void beginGesture() { m_gesture = ++m_gesturesBegun; }
    void endGesture() { m_gesture = 0; }

Q_SIGNALS:
    void changed();
    void refused(const QString& reason);

private:
    class Change;
    void restore(const std::shared_ptr<const Scene>& scene);

    std::shared_ptr<const Scene> m_scene;
    QUndoStack m_history;
    int m_gesture = 0;
    int m_gesturesBegun = 0;
};

} // namespace fragstack
