#include "core/scene/geometry.h"

#include "core/scene/assembly.h"
#include "core/scene/validation.h"

#include <algorithm>

namespace fragstack {
namespace {

void addFan(const Polygon& polygon, const MergerSetup& setup, PixelRect target, int draw,
            int primitive, std::vector<Triangle>& out) {
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        if (std::optional<Triangle> triangle =
                setUpTriangle({polygon[0], polygon[i - 1], polygon[i]}, setup.state,
                              setup.depthChannel, target, polygon)) {
            triangle->draw = draw;
            triangle->primitive = primitive;
            out.push_back(*triangle);
        }
    }
}

void addTriangles(const Scene& scene, int index, Geometry& geometry) {
    PreparedDraw& draw = geometry.draws[index];
    const PixelRect target = scene.framebuffer.bounds();
    int primitive = 0;
    assemble(scene, scene.draws[index], [&](const Polygon& clipped, const Polygon* uncut) {
        if (uncut)
            addFan(*uncut, draw.setup, target, index, primitive, draw.beforeClipping);
        addFan(clipped, draw.setup, target, index, primitive++, geometry.triangles);
    });
}

} // namespace

int Geometry::entriesBy(Moment moment) const {
    const int entries = static_cast<int>(draws.size());
    return moment.entry >= entries ? entries : moment.entry + (moment.triangles > 0 ? 1 : 0);
}

int Geometry::trianglesBy(Moment moment) const {
    if (moment.entry >= std::ssize(draws))
        return triangleCount();
    const PreparedDraw& draw = draws[moment.entry];
    return draw.firstTriangle + std::min(moment.triangles, draw.endTriangle - draw.firstTriangle);
}

Moment Geometry::momentAfter(int triangleLimit) const {
    const auto unfinished =
        std::ranges::upper_bound(draws, triangleLimit, {}, &PreparedDraw::endTriangle);
    if (unfinished == draws.end())
        return kEndOfFrame;
    return {static_cast<int>(unfinished - draws.begin()),
            std::max(triangleLimit - unfinished->firstTriangle, 0)};
}

Geometry buildGeometry(const Scene& scene) {
    Geometry geometry{scene.framebuffer};
    geometry.draws.reserve(scene.draws.size());
    for (int index = 0; index < scene.drawCount(); ++index) {
        const Draw& draw = scene.draws[index];
        geometry.draws.push_back({MergerSetup(scene.stateOf(draw), scene.framebuffer, draw.shader),
                                  DrawShader(draw), !hasError(validateDraw(scene, index)),
                                  geometry.triangleCount()});
        if (geometry.draws.back().valid)
            addTriangles(scene, index, geometry);
        geometry.draws.back().endTriangle = geometry.triangleCount();
    }
    return geometry;
}

} // namespace fragstack
