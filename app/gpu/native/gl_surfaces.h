#pragma once

#include "app/gpu/native/gl_device.h"
#include "core/raster/sample_order.h"

#include <QSize>

namespace fragstack {

GLenum glFormatOf(ColorFormat format);
/// Up to the last bound slot, and at least one. A spare one would rule out dual-source blending.
int attachmentCount(const Framebuffer& layout);
GLenum textureTargetFor(int samples);

/// Throws Unsupported if there is no memory for it.
GlObject makeTexture(GlDevice& gl, GLenum format, QSize size, int samples);

/// A framebuffer's textures. RHI imports the colour ones, since it cannot make most of their
/// formats.
class GlSurfaces {
    Q_DECLARE_TR_FUNCTIONS(Gpu)

public:
    /// Throws Unsupported if the device cannot render to these.
    GlSurfaces(GlDevice& gl, const Framebuffer& layout);

    /// Whether these can serve a framebuffer that differs, at most, in what it is cleared to.
    bool fit(const Framebuffer& other) const;
    QSize size() const { return {m_layout.width, m_layout.height}; }
    /// One for each slot and at least one. An unbound slot gets a spare that is never written.
    const std::vector<GlObject>& colors() const { return m_colors; }
    GLuint depth() const { return m_depth.id(); }
    const SampleOrder& sampleOrder() const { return m_sampleOrder; }
    /// Has everything attached, for reading.
    GLuint framebuffer() const { return m_framebuffer.id(); }

    /// These two act on the framebuffer that is bound.
    void attachDepth() const;
    void clear(const Framebuffer& contents) const;

private:
    SampleOrder findSampleOrder() const;
    void requireComplete(std::string_view format) const;

    GlDevice& m_gl;
    Framebuffer m_layout;
    std::vector<GlObject> m_colors;
    GlObject m_depth;
    GlObject m_framebuffer;
    SampleOrder m_sampleOrder;
};

} // namespace fragstack
