#pragma once

#include "app/models/frame/frame_model.h"

#include <QQuickItem>

namespace fragstack {

/// Runs a FrameModel's job on the window's GPU, and shows the colour target at `area`.
class GpuView : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::FrameModel* frame READ frame WRITE setFrame NOTIFY changed)
    Q_PROPERTY(QRectF area MEMBER m_area NOTIFY changed)

public:
    explicit GpuView(QQuickItem* parent = nullptr);

    FrameModel* frame() const { return m_frame; }
    void setFrame(FrameModel* frame);

Q_SIGNALS:
    void changed();

private:
    QSGNode* updatePaintNode(QSGNode* old, UpdatePaintNodeData* data) override;

    QPointer<FrameModel> m_frame;
    QRectF m_area;
    int m_ranJob = 0;
};

/// Whether every frame that shows inside the item has been drawn and checked.
bool framesSettled(const QQuickItem& item);

} // namespace fragstack
