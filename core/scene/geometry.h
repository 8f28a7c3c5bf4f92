#pragma once

#include "core/merger/setup.h"
#include "core/raster/triangle.h"
#include "core/scene/moment.h"
#include "core/scene/shading.h"

#include <limits>

namespace fragstack {

struct PreparedDraw {
    MergerSetup setup;
    DrawShader shader;
    /// False if Direct3D would reject its state. It then has no triangles.
    bool valid = true;
    /// Its range in Geometry::triangles.
    int firstTriangle = 0;
    int endTriangle = 0;
    /// Triangles as they were before depth clipping cut them, so that a trace can say what
    /// happened.
    std::vector<Triangle> beforeClipping;
};

/// A scene made ready to draw. Both engines start from this, and it refers to nothing outside
/// itself.
struct Geometry {
    Framebuffer framebuffer;
    std::vector<PreparedDraw> draws;
    /// In submission order.
    std::vector<Triangle> triangles;

    int triangleCount() const { return static_cast<int>(triangles.size()); }
    /// How many entries have begun by then.
    int entriesBy(Moment moment) const;
    /// How many triangles are drawn by then.
    int trianglesBy(Moment moment) const;
    /// The latest moment at which no more than this many triangles are drawn.
    Moment momentAfter(int triangleLimit) const;
};

/// As a count of triangles to draw: the whole frame.
inline constexpr int kAllTriangles = std::numeric_limits<int>::max();

Geometry buildGeometry(const Scene& scene);

} // namespace fragstack
