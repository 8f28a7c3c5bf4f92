#pragma once

#include "app/gpu/native/gl_surfaces.h"
#include "core/render/frame.h"

#include <map>
#include <memory>

class QOpenGLShaderProgram;

namespace fragstack {

/// Gets the buffers' contents out: as numbers, sample by sample, or as a texture to show.
class GlReader {
public:
    explicit GlReader(GlDevice& gl);
    ~GlReader();

    Frame read(const GlSurfaces& surfaces, const Framebuffer& layout, PixelRect region);
    /// The colour targets after the GPU's own resolve, one sample a pixel.
    Frame readResolved(const GlSurfaces& surfaces, const Framebuffer& layout);
    /// Writes a bound target, resolved and opaque, to an RGBA8 texture of the same size.
    void display(const GlSurfaces& surfaces, const Framebuffer& layout, int slot, GLuint texture);
    /// Lets go of the textures, and leaves OpenGL as RHI expects to find it.
    void finish();

private:
    void resetState();
    void drawInto(GLuint texture, QSize size);
    QOpenGLShaderProgram& use(const QByteArray& fragmentSource);
    GlObject resolve(const GlSurfaces& surfaces, ColorFormat format, int slot);
    GlObject stencilAsColor(const GlSurfaces& surfaces, int samples);
    void readSamples(const GlSurfaces& surfaces, Frame& frame);
    void readDirectly(const GlSurfaces& surfaces, Frame& frame);
    void readColor(ColorFormat format, Frame& frame, int slot);

    GlDevice& m_gl;
    GlObject m_scratchFramebuffer;
    GlObject m_emptyVertexArray;
    std::map<QByteArray, std::unique_ptr<QOpenGLShaderProgram>> m_programs;
};

} // namespace fragstack
