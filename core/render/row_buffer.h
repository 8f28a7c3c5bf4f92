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

    const Framebuffer& m_framebuffer;
    StoredSample m_cleared;
    std::array<std::array<Row, 4>, kMaxTargets> m_color;
    Row m_depth;
    Row m_stencil;
};

} // namespace fragstack
