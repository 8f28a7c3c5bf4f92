#include "app/models/frame/gpu_view.h"

#include "app/gpu/gpu_node.h"

namespace fragstack {

GpuView::GpuView(QQuickItem* parent) : QQuickItem(parent) {
    setFlag(ItemHasContents);
    connect(this, &GpuView::changed, this, &QQuickItem::update);
}

void GpuView::setFrame(FrameModel* frame) {
    m_frame = frame;
    m_ranJob = 0;
    if (frame)
        connect(frame, &FrameModel::jobChanged, this, &QQuickItem::update);
    Q_EMIT changed();
}

// The interface thread waits while this runs, so the model may be read here.
QSGNode* GpuView::updatePaintNode(QSGNode* old, UpdatePaintNodeData* /*data*/) {
    if (!m_frame || !m_frame->job().geometry)
        return old;
    auto* node = old ? static_cast<GpuNode*>(old) : new GpuNode(*window());
    if (const int number = m_frame->jobNumber();
        std::exchange(m_ranJob, number) != number || !old) {
        QMetaObject::invokeMethod(
            m_frame,
            [frame = m_frame.data(), number, result = node->run(m_frame->job())] {
                frame->takeResult(number, result);
            },
            Qt::QueuedConnection);
    }
    node->place(m_area, showsSmoothly(m_area.width() / m_frame->job().geometry->framebuffer.width));
    return node;
}

bool framesSettled(const QQuickItem& item) {
    if (!item.isVisible())
        return true;
    if (const auto* view = qobject_cast<const GpuView*>(&item);
        view && view->frame() && view->frame()->session() && !view->frame()->settled())
        return false;
    return std::ranges::all_of(item.childItems(),
                               [](const QQuickItem* child) { return framesSettled(*child); });
}

} // namespace fragstack
