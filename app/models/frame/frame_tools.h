#pragma once

#include "app/models/session/session_view.h"

#include <QPointF>
#include <QRectF>

namespace fragstack {

/// What the pointer and the keys do in the frame views, which share one zoom and one pan.
/// Points are in the frame's pixels.
class FrameTools : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(Mode mode MEMBER m_mode NOTIFY modeChanged)
    Q_PROPERTY(int brushValue MEMBER m_brushValue NOTIFY modeChanged)
    Q_PROPERTY(int brushSize MEMBER m_brushSize NOTIFY modeChanged)
    Q_PROPERTY(int largestBrush READ largestBrush NOTIFY viewChanged)

public:
    enum Mode { Point, AddRectangle, AddTriangle, Paint };
    Q_ENUM(Mode)

    int largestBrush() const { return std::max(static_cast<int>(m_knownSize.width()) / 3 | 1, 3); }
    /// 1 fits the whole frame.
    double zoom() const { return m_zoom; }
    /// Where the whole frame lies in a view of this size.
    QRectF areaIn(QSizeF view) const;
    /// The corners by which the selected draw can be resized.
    QList<QPointF> handles() const;

    /// `reach` is how near, in pixels, the pointer has to be to a handle.
    Q_INVOKABLE void press(QPointF point, double reach, bool pansOnly);
    /// `screenStep` is the same movement as a share of the view's height.
    Q_INVOKABLE void drag(QPointF point, QPointF screenStep);
    Q_INVOKABLE void release();
    Q_INVOKABLE void zoomBy(double factor, QPointF around);
    /// Keeps the followed pixel in the middle.
    Q_INVOKABLE void zoomAtPixel(double factor);
    Q_INVOKABLE void dolly(double factor);
    Q_INVOKABLE void movePixel(int across, int down);
    /// Orbits a 3D scene, and moves the selected draw of a flat one.
    Q_INVOKABLE void nudge(int across, int down);
    Q_INVOKABLE void stretch(int across, int down);
    /// Uses the tool at the followed pixel.
    Q_INVOKABLE void applyAtPixel();
    /// Anything but a stencil value is ignored.
    Q_INVOKABLE void typeBrushValue(const QString& text);
    Q_INVOKABLE void erasePaint();

Q_SIGNALS:
    void modeChanged();
    void viewChanged();

private:
    enum class Drag : std::uint8_t { Nothing, Pan, Orbit, Move, Resize, Add, Brush };

    void refresh() override;
    QSizeF frameSize() const {
        return QSizeF(scene().framebuffer.width, scene().framebuffer.height);
    }
    int drawUnder(QPointF point) const;
    Drag dragFor(QPointF point, double reach);
    void setFigure(int draw, const Figure& figure);
    void addFigure(QPointF from, QPointF to);
    void orbit(double yaw, double pitch);
    void paint(QPointF from, QPointF to);
    void look(double zoom, QPointF centre);

    Mode m_mode = Point;
    int m_brushValue = 1;
    int m_brushSize = 1;
    double m_zoom = 1;
    QPointF m_centre;
    QSizeF m_knownSize;

    Drag m_drag = Drag::Nothing;
    bool m_moved = false;
    QPointF m_from, m_last;
    int m_draw = -1;
    int m_handle = 0;
    Figure m_figureAtPress;
};

} // namespace fragstack
