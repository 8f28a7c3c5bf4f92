#pragma once

#include "app/gpu/native/gl_device.h"
#include "core/raster/sample_order.h"

namespace fragstack {

/// Draws with the RHI pipeline that is bound, adding the state that RHI has no word for.
class GlDraw {
public:
    explicit GlDraw(GlDevice& gl);

    void upload(const Geometry& geometry);
    /// The draws share the first one's state and shader. Leaves the added state as RHI expects to
    /// find it.
    void draw(std::span<const PreparedDraw> draws, int triangleLimit, const SampleOrder& order);

private:
    /// The depths, before the viewport, that a triangle's z of −1 and 1 stand for.
    struct DepthSpan {
        float nearest = 0;
        float farthest = 1;

        bool operator==(const DepthSpan&) const = default;
    };

    DepthSpan spanFor(const Triangle& triangle, const PreparedDraw& draw) const;
    float positionZ(float z, DepthSpan span) const;
    void setDepthRange(const Viewport& viewport, DepthSpan span);
    void setRasterizer(const MergerSetup& setup);
    void setCoverage(const MergerSetup& setup, const SampleOrder& order);
    void setBlending(const MergerSetup& setup);
    void setUniforms(const PreparedDraw& draw, const SampleOrder& order);
    void drawTriangles(const PreparedDraw& draw, int end);
    void restore();

    GlDevice& m_gl;
    GlObject m_vertexArray;
    GlObject m_vertices;
    /// One for each triangle.
    std::vector<DepthSpan> m_spans;
};

} // namespace fragstack
