#pragma once

#include "app/gpu/native/gl_device.h"

namespace fragstack {

/// Draws with the RHI pipeline that is bound, adding the state that RHI has no word for.
class GlDraw {
public:
    explicit GlDraw(GlDevice& gl);

    void upload(const Geometry& geometry);
    /// Leaves the added state as RHI expects to find it.
    void draw(const PreparedDraw& draw, int triangleCount);

private:
    void setRasterizer(const MergerSetup& setup);
    void setCoverage(const MergerSetup& setup);
    void setBlending(const MergerSetup& setup);
    void setUniforms(const PreparedDraw& draw);
    void restore();

    GlDevice& m_gl;
    GlObject m_vertexArray;
    GlObject m_vertices;
};

} // namespace fragstack
