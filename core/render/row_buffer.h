#pragma once

#include "core/merger/run.h"
#include "core/render/frame.h"

namespace fragstack {

/// One sample of every pixel in a row. It stays in the cache while all triangles are merged into
/// it.
class RowBuffer {
public:
    explicit RowBuffer(const Framebuffer& framebuffer);

    void clear(int y);
    StoredRun from(int x);
    void copyTo(Frame& frame, int y, int sample) const;

private:
    using Row = std::vector<std::uint32_t>;

    void gatherPatches(int top);

    const Framebuffer& m_framebuffer;
    StoredSample m_cleared;
    std::array<std::array<Row, 4>, kMaxTargets> m_color;
    Row m_depth;
    Row m_stencil;
    /// The patches that touch these rows, so that a row does not have to look at all of them.
    PixelRect m_patchRows;
    std::vector<StencilPatch> m_patches;
};

} // namespace fragstack
