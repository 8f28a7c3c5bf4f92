#pragma once

#include "core/scene/scene.h"

#include <QList>
#include <QPointF>

// A flat figure by its corners: a rectangle has four, clockwise from the top left, and each
// triangle three. Other figures have none.
namespace fragstack {

QList<QPointF> cornersOf(const Figure& figure);
/// Where its motion has taken them at the scene's time.
QList<QPointF> cornersNow(const Scene& scene, const Draw& draw);
Figure shifted(Figure figure, QPointF by);
/// A rectangle keeps its opposite corner.
Figure withCornerAt(Figure figure, int corner, QPointF to);

} // namespace fragstack
