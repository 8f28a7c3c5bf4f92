#include "app/models/pixel/coverage_shape.h"

#include <QPainter>
#include <QPainterPath>

namespace fragstack {
namespace {

/// Every triangle is wound the same way, so that the winding rule fills their union.
QPainterPath silhouette(std::span<const Triangle> triangles, PixelRect within) {
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (const Triangle& triangle : triangles) {
        if (triangle.culled || triangle.bounds.intersected(within).empty())
            continue;
        QPolygonF corners;
        for (const FixedPoint corner : triangle.outline.corners)
            corners << QPointF(corner.x, corner.y) / kSubpixels;
        if (triangle.outline.doubleArea() < 0)
            std::swap(corners[1], corners[2]);
        path.addPolygon(corners);
        path.closeSubpath();
    }
    return path;
}

} // namespace

CoverageShape::CoverageShape(QQuickItem* parent) : QQuickPaintedItem(parent) {
    connect(this, &CoverageShape::changed, this, [this] { update(); });
}

void CoverageShape::setSession(Session* session) {
    m_session = session;
    if (session)
        connect(session, &Session::changed, this, [this] { update(); });
    Q_EMIT changed();
}

void CoverageShape::paint(QPainter* painter) {
    if (!m_session)
        return;
    const Analysis& analysis = *m_session->analysis();
    const auto [x, y] = analysis.trace.pixel;
    const PixelRect shown =
        m_enlarged ? PixelRect{x, y, x + 1, y + 1} : analysis.geometry->framebuffer.bounds();
    const QRectF area(shown.left, shown.top, shown.right - shown.left, shown.bottom - shown.top);
    const double scale = std::min(width() / area.width(), height() / area.height());
    const QTransform toItem = QTransform::fromTranslate(width() / 2, height() / 2)
                                  .scale(scale, scale)
                                  .translate(-area.center().x(), -area.center().y());

    painter->setRenderHint(QPainter::Antialiasing);
    painter->setClipRect(toItem.mapRect(area));
    painter->fillRect(toItem.mapRect(area), QColor(m_ink.red(), m_ink.green(), m_ink.blue(), 22));
    const int step = m_session->step();
    const bool isTheQuestion =
        m_enlarged && m_session->masked() && analysis.steps[step].kind == StepKind::Coverage;
    if (const int index = analysis.drawAt(step); index >= 0 && !isTheQuestion) {
        const PreparedDraw& draw = analysis.geometry->draws[index];
        if (const std::optional<PixelRect>& cut = draw.setup.state.scissorRect)
            painter->setClipRect(toItem.mapRect(QRectF(cut->left, cut->top, cut->right - cut->left,
                                                       cut->bottom - cut->top)),
                                 Qt::IntersectClip);
        QColor fill = ownColor(analysis.trace.fragments[analysis.steps[step].fragment].color);
        fill.setAlphaF(0.55F);
        // White on a light panel, or black on a dark one, would vanish.
        const QPainterPath shape = toItem.map(
            silhouette(std::span(analysis.geometry->triangles)
                           .subspan(draw.firstTriangle, draw.endTriangle - draw.firstTriangle),
                       shown));
        painter->fillPath(shape, QColor(128, 128, 128, 90));
        painter->fillPath(shape, fill);
        painter->setClipping(false);
    }
    if (m_enlarged)
        return;
    const QPointF centre = toItem.map(QPointF(x + 0.5, y + 0.5));
    const double reach = std::max(scale / 2, height() / 32);
    painter->setPen(QPen(m_ink, height() / 70));
    painter->drawRect(QRectF(centre - QPointF(reach, reach), centre + QPointF(reach, reach)));
    painter->setPen(QPen(m_ink, height() / 140, Qt::DashLine));
    painter->drawLine(centre + QPointF(reach, -reach), QPointF(width(), 0));
    painter->drawLine(centre + QPointF(reach, reach), QPointF(width(), height()));
}

} // namespace fragstack
