#pragma once

#include "app/models/frame/frame_model.h"
#include "app/models/frame/frame_tools.h"

#include <QFont>
#include <QQuickPaintedItem>

namespace fragstack {

/// One view of a frame: its picture unless the GPU shows that, each cell's number when zoomed in,
/// the outlines of draws still to come, and the followed pixel.
class FrameCanvas : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::FrameModel* frame READ frame WRITE setFrame NOTIFY changed)
    Q_PROPERTY(fragstack::FrameTools* tools READ tools WRITE setTools NOTIFY changed)
    /// A View.
    Q_PROPERTY(int view READ view WRITE setView NOTIFY changed)
    Q_PROPERTY(bool showsHandles MEMBER m_showsHandles NOTIFY changed)
    Q_PROPERTY(QFont font MEMBER m_font NOTIFY changed)
    /// Where the whole frame lies, in this item's coordinates.
    Q_PROPERTY(QRectF area READ area NOTIFY changed)

public:
    explicit FrameCanvas(QQuickItem* parent = nullptr);

    FrameModel* frame() const { return m_frame; }
    void setFrame(FrameModel* frame);
    FrameTools* tools() const { return m_tools; }
    void setTools(FrameTools* tools);
    int view() const { return m_view; }
    void setView(int view);
    QRectF area() const { return m_tools ? m_tools->areaIn(size()) : QRectF(); }
    /// From this item's coordinates to the frame's pixels.
    Q_INVOKABLE QPointF toFrame(double x, double y) const {
        return toItem().inverted().map(QPointF(x, y));
    }
    Q_INVOKABLE double pixelsIn(double points) const { return points / toItem().m11(); }
    QTransform toItem() const;
    /// A cell's lines of text: what the shown frame holds there.
    QStringList cellText(int x, int y) const;

    void paint(QPainter* painter) override;

Q_SIGNALS:
    void changed();

private:
    void paintLayer(QPainter& painter, const Layer& layer) const;
    void paintCells(QPainter& painter) const;
    void paintOutlines(QPainter& painter) const;
    void paintFollowedPixel(QPainter& painter) const;

    QPointer<FrameModel> m_frame;
    QPointer<FrameTools> m_tools;
    View::Kind m_view = View::Color;
    bool m_showsHandles = false;
    bool m_paintedLayer = false;
    QFont m_font;
};

} // namespace fragstack
