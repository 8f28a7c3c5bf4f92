#pragma once

#include <QPainterPath>

namespace fragstack {

/// Reads the SVG path data of our own icons, so that no package needs Qt Svg. It knows M, L, H, V,
/// C, Z, and A for circular arcs; at anything else it warns and stops.
QPainterPath svgPath(const QString& data);

} // namespace fragstack
