#include "core/render/row_buffer.h"

#include <algorithm>
#include <iterator>

namespace fragstack {

RowBuffer::RowBuffer(const Framebuffer& framebuffer)
    : m_framebuffer(framebuffer), m_cleared(clearedSample(framebuffer)), m_depth(framebuffer.width),
      m_stencil(framebuffer.width) {
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        const Target* target = framebuffer.target(slot);
        for (int c = 0; target && c < 4; ++c)
            m_color[slot][c].resize(
                layoutOf(target->format).channel(c).present() ? framebuffer.width : 0);
    }
}

void RowBuffer::gatherPatches(int top) {
    constexpr int kRows = 16;
    m_patchRows = {0, top, m_framebuffer.width, top + kRows};
    m_patches.clear();
    std::ranges::copy_if(m_framebuffer.stencilPatches(), std::back_inserter(m_patches),
                         [this](const StencilPatch& patch) {
                             return !patch.pixels().intersected(m_patchRows).empty();
                         });
}

void RowBuffer::clear(int y) {
    for (int slot = 0; slot < m_framebuffer.slotCount(); ++slot) {
        for (int c = 0; c < 4; ++c)
            std::ranges::fill(m_color[slot][c], m_cleared.color[slot][c]);
    }
    std::ranges::fill(m_depth, m_cleared.depth);
    std::ranges::fill(m_stencil, m_cleared.stencil);
    if (!m_patchRows.contains(0, y))
        gatherPatches(y);
    for (const StencilPatch& patch : m_patches) {
        if (const PixelRect part = patch.pixels().intersected({0, y, m_framebuffer.width, y + 1});
            !part.empty())
            std::fill(m_stencil.begin() + part.left, m_stencil.begin() + part.right, patch.value);
    }
}

StoredRun RowBuffer::from(int x) {
    StoredRun run{.depth = &m_depth[x], .stencil = &m_stencil[x]};
    for (int slot = 0; slot < m_framebuffer.slotCount(); ++slot) {
        for (int c = 0; c < 4; ++c)
            run.color[slot][c] = m_color[slot][c].empty() ? nullptr : &m_color[slot][c][x];
    }
    return run;
}

void RowBuffer::copyTo(Frame& frame, int y, int sample) const {
    const std::size_t first = frame.indexOf(0, y, sample);
    const auto stride = static_cast<std::size_t>(m_framebuffer.samples);
    for (int slot = 0; slot < m_framebuffer.slotCount(); ++slot) {
        for (int c = 0; c < 4; ++c)
            frame.color[slot][c].store(first, stride, m_color[slot][c]);
    }
    frame.depth.store(first, stride, m_depth);
    frame.stencil.store(first, stride, m_stencil);
}

} // namespace fragstack
