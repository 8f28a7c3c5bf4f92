#pragma once

#include "app/gpu/gpu_renderer.h"

#include <QSGNode>

class QQuickWindow;
class QSGSimpleTextureNode;

namespace fragstack {

/// The renderer inside a Qt Quick window: it draws on the window's own RHI, and the scene graph
/// shows its texture. Use it only from updatePaintNode().
class GpuNode : public QSGNode {
public:
    explicit GpuNode(QQuickWindow& window);
    ~GpuNode() override;

    GpuResult run(const GpuJob& job);
    /// Where the latest job's display texture is shown, if it made one.
    void place(const QRectF& area, bool smooth);

private:
    GpuResult render(const GpuJob& job);

    QQuickWindow& m_window;
    std::unique_ptr<GpuRenderer> m_renderer;
    QSGSimpleTextureNode* m_picture = nullptr;
};

} // namespace fragstack
