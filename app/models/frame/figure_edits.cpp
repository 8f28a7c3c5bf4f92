#include "app/models/frame/figure_edits.h"

#include <QRectF>

namespace fragstack {
namespace {

Rect toRect(const QRectF& area) {
    const QRectF r = area.normalized();
    return {static_cast<float>(r.x()), static_cast<float>(r.y()), static_cast<float>(r.width()),
            static_cast<float>(r.height())};
}

void moveTo(Vec3& corner, QPointF to) {
    corner = {static_cast<float>(to.x()), static_cast<float>(to.y()), corner[2]};
}

} // namespace

QList<QPointF> cornersOf(const Figure& figure) {
    QList<QPointF> corners;
    if (const auto* rect = std::get_if<Rect>(&figure)) {
        const QRectF area(rect->x, rect->y, rect->width, rect->height);
        corners = {area.topLeft(), area.topRight(), area.bottomRight(), area.bottomLeft()};
    } else if (const auto* triangles = std::get_if<TriangleList>(&figure)) {
        for (const auto& triangle : *triangles) {
            for (const Vec3& corner : triangle)
                corners << QPointF(corner[0], corner[1]);
        }
    }
    return corners;
}

QList<QPointF> cornersNow(const Scene& scene, const Draw& draw) {
    return cornersOf(shifted(draw.figure, QPointF(draw.motion.move[0], draw.motion.move[1]) *
                                              scene.time.value_or(0)));
}

Figure shifted(Figure figure, QPointF by) {
    if (auto* rect = std::get_if<Rect>(&figure)) {
        *rect = toRect(QRectF(rect->x, rect->y, rect->width, rect->height).translated(by));
    } else if (auto* triangles = std::get_if<TriangleList>(&figure)) {
        for (auto& triangle : *triangles) {
            for (Vec3& corner : triangle)
                moveTo(corner, QPointF(corner[0], corner[1]) + by);
        }
    }
    return figure;
}

Figure withCornerAt(Figure figure, int corner, QPointF to) {
    if (auto* triangles = std::get_if<TriangleList>(&figure))
        moveTo((*triangles)[corner / 3][corner % 3], to);
    else if (std::holds_alternative<Rect>(figure))
        figure = toRect(QRectF(cornersOf(figure)[(corner + 2) % 4], to));
    return figure;
}

} // namespace fragstack
