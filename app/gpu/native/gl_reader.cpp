#include "app/gpu/native/gl_reader.h"

#include "app/gpu/shaders.h"
#include "app/gpu/unsupported.h"
#include "core/state/convert.h"

#include <QOpenGLShaderProgram>

namespace fragstack {
namespace {

QSize sizeOf(PixelRect rect) {
    return {rect.right - rect.left, rect.bottom - rect.top};
}

template <class Number>
std::vector<Number> readPixels(GlDevice& gl, PixelRect area, int channels, GLenum layout,
                               GLenum type) {
    std::vector<Number> numbers(static_cast<std::size_t>(area.area()) * channels);
    gl.glReadPixels(area.left, area.top, sizeOf(area).width(), sizeOf(area).height(), layout, type,
                    numbers.data());
    return numbers;
}

/// Stores one channel of interleaved pixels as one sample of a plane.
template <class Number, class ToCode>
void storeChannel(const std::vector<Number>& pixels, int channels, int channel, Plane& plane,
                  int sample, int samples, ToCode toCode) {
    if (plane.empty())
        return;
    std::vector<std::uint32_t> codes(pixels.size() / channels);
    for (std::size_t i = 0; i < codes.size(); ++i)
        codes[i] = toCode(pixels[i * channels + channel]);
    plane.store(sample, samples, codes);
}

void storeColor(const std::vector<float>& pixels, ColorFormat format, Frame& frame, int slot,
                int sample) {
    for (int c = 0; c < 4; ++c) {
        storeChannel(pixels, 4, c, frame.color[slot][c], sample, frame.framebuffer.samples,
                     [channel = layoutOf(format).channel(c)](float value) {
                         return encode(channel, value);
                     });
    }
}

} // namespace

GlReader::GlReader(GlDevice& gl)
    : m_gl(gl), m_scratchFramebuffer(gl, GlObject::Framebuffer),
      m_emptyVertexArray(gl, GlObject::VertexArray) {}

GlReader::~GlReader() = default;

void GlReader::resetState() {
    for (const GLenum feature :
         {GL_SCISSOR_TEST, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_CULL_FACE, GL_BLEND})
        m_gl.glDisable(feature);
    m_gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    m_gl.glActiveTexture(GL_TEXTURE0);
    m_gl.glPixelStorei(GL_PACK_ALIGNMENT, 1);
    m_gl.glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    m_gl.glBindVertexArray(m_emptyVertexArray.id());
}

void GlReader::finish() {
    drawInto(0, {1, 1});
    m_gl.glPixelStorei(GL_PACK_ALIGNMENT, 4);
    m_gl.glBindVertexArray(0);
    m_gl.glUseProgram(0);
}

void GlReader::drawInto(GLuint texture, QSize size) {
    m_gl.glBindFramebuffer(GL_FRAMEBUFFER, m_scratchFramebuffer.id());
    m_gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    m_gl.glViewport(0, 0, size.width(), size.height());
}

QOpenGLShaderProgram& GlReader::use(const QByteArray& fragmentSource) {
    std::unique_ptr<QOpenGLShaderProgram>& program = m_programs[fragmentSource];
    if (!program) {
        program = std::make_unique<QOpenGLShaderProgram>();
        program->addShaderFromSourceCode(QOpenGLShader::Vertex, fullTargetVertexShader());
        program->addShaderFromSourceCode(QOpenGLShader::Fragment, fragmentSource);
    }
    if (!program->bind())
        throw Unsupported(GlDevice::tr("This GPU's driver refused a shader."));
    return *program;
}

Frame GlReader::read(const GlSurfaces& surfaces, const Framebuffer& layout, PixelRect region) {
    resetState();
    Frame frame(layout, region);
    if (layout.samples > 1)
        readSamples(surfaces, frame);
    else
        readDirectly(surfaces, frame);
    return frame;
}

/// From the read buffer that is set, which has one sample a pixel.
void GlReader::readColor(ColorFormat format, Frame& frame, int slot) {
    const ColorLayout& layout = layoutOf(format);
    const auto storeCodes = [&](const auto& pixels) {
        for (int c = 0; c < 4; ++c) {
            storeChannel(pixels, 4, c, frame.color[slot][c], 0, 1,
                         [mask = layout.channel(c).allBits()](auto code) {
                             return static_cast<std::uint32_t>(code) & mask;
                         });
        }
    };
    if (layout.isInteger())
        storeCodes(readPixels<GLint>(m_gl, frame.region, 4, GL_RGBA_INTEGER, GL_INT));
    else if (layout.bits[0] == 8 && layout.encoding != Encoding::Snorm)
        storeCodes(readPixels<GLubyte>(m_gl, frame.region, 4, GL_RGBA, GL_UNSIGNED_BYTE));
    else
        storeColor(readPixels<GLfloat>(m_gl, frame.region, 4, GL_RGBA, GL_FLOAT), format, frame,
                   slot, 0);
}

void GlReader::readDirectly(const GlSurfaces& surfaces, Frame& frame) {
    const Framebuffer& layout = frame.framebuffer;
    m_gl.glBindFramebuffer(GL_FRAMEBUFFER, surfaces.framebuffer());
    for (int slot = 0; slot < layout.slotCount(); ++slot) {
        if (const Target* target = layout.target(slot)) {
            m_gl.glReadBuffer(GL_COLOR_ATTACHMENT0 + slot);
            readColor(target->format, frame, slot);
        }
    }
    if (const Channel depth = layout.depthChannel(); depth.present()) {
        // Normalized depth comes scaled to 32 bits; a float's bits come as they are.
        const GLenum type = depth.encoding == Encoding::Float ? GL_FLOAT : GL_UNSIGNED_INT;
        storeChannel(readPixels<std::uint32_t>(m_gl, frame.region, 1, GL_DEPTH_COMPONENT, type), 1,
                     0, frame.depth, 0, 1,
                     [&](std::uint32_t bits) { return bits >> (32 - depth.bits); });
    }
    if (layout.hasStencil())
        storeChannel(readPixels<GLubyte>(m_gl, frame.region, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE),
                     1, 0, frame.stencil, 0, 1, std::identity{});
}

// OpenGL 3.3 cannot sample stencil. So each of its eight bits lets one pass add its weight to a
// colour.
GlObject GlReader::stencilAsColor(const GlSurfaces& surfaces, int samples) {
    GlObject texture = makeTexture(m_gl, GL_R16F, surfaces.size(), samples);
    drawInto(texture.id(), surfaces.size());
    m_gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, surfaces.depth(), 0);
    m_gl.glClearBufferfv(GL_COLOR, 0, Color{}.data());
    QOpenGLShaderProgram& program = use(weightShader());
    m_gl.glEnable(GL_STENCIL_TEST);
    m_gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendEquation(GL_FUNC_ADD);
    m_gl.glBlendFunc(GL_ONE, GL_ONE);
    for (int bit = 1; bit <= 0x80; bit <<= 1) {
        m_gl.glStencilFunc(GL_EQUAL, bit, bit);
        program.setUniformValue("weight", static_cast<GLfloat>(bit));
        m_gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    m_gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, 0, 0);
    resetState();
    return texture;
}

// glReadPixels cannot read single samples, so each is fetched into a float target first.
void GlReader::readSamples(const GlSurfaces& surfaces, Frame& frame) {
    const Framebuffer& layout = frame.framebuffer;
    const GlObject stencil =
        layout.hasStencil() ? stencilAsColor(surfaces, layout.samples) : GlObject();
    const QSize size = sizeOf(frame.region);
    const GlObject scratch = makeTexture(m_gl, GL_RGBA32F, size, 1);
    drawInto(scratch.id(), size);
    const auto fetch = [&](GLuint texture, Encoding encoding, int sample) {
        QOpenGLShaderProgram& program = use(fetchShader(encoding));
        m_gl.glUniform3i(program.uniformLocation("from"), frame.region.left, frame.region.top,
                         surfaces.sampleOrder().onGpu(sample));
        m_gl.glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, texture);
        m_gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        m_gl.glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, 0);
        return readPixels<GLfloat>(m_gl, {0, 0, size.width(), size.height()}, 4, GL_RGBA, GL_FLOAT);
    };
    for (int sample = 0; sample < layout.samples; ++sample) {
        for (int slot = 0; slot < layout.slotCount(); ++slot) {
            if (const Target* target = layout.target(slot))
                storeColor(
                    fetch(surfaces.colors()[slot].id(), layoutOf(target->format).encoding, sample),
                    target->format, frame, slot, sample);
        }
        if (layout.depthStencil) {
            storeChannel(fetch(surfaces.depth(), Encoding::Float, sample), 4, 0, frame.depth,
                         sample, layout.samples, [channel = layout.depthChannel()](float z) {
                             return encodeDepth(channel, z);
                         });
        }
        if (layout.hasStencil()) {
            storeChannel(fetch(stencil.id(), Encoding::Float, sample), 4, 0, frame.stencil, sample,
                         layout.samples,
                         [](float value) { return static_cast<std::uint32_t>(value); });
        }
    }
}

GlObject GlReader::resolve(const GlSurfaces& surfaces, ColorFormat format, int slot) {
    const QSize size = surfaces.size();
    GlObject texture = makeTexture(m_gl, glFormatOf(format), size, 1);
    drawInto(texture.id(), size);
    m_gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, surfaces.framebuffer());
    m_gl.glReadBuffer(GL_COLOR_ATTACHMENT0 + slot);
    m_gl.glEnable(GL_FRAMEBUFFER_SRGB);
    m_gl.glBlitFramebuffer(0, 0, size.width(), size.height(), 0, 0, size.width(), size.height(),
                           GL_COLOR_BUFFER_BIT, GL_NEAREST);
    m_gl.glDisable(GL_FRAMEBUFFER_SRGB);
    m_gl.glBindFramebuffer(GL_FRAMEBUFFER, m_scratchFramebuffer.id());
    return texture;
}

Frame GlReader::readResolved(const GlSurfaces& surfaces, const Framebuffer& layout) {
    resetState();
    Frame frame({layout.width, layout.height, 1, layout.targets, std::nullopt});
    for (int slot = 0; slot < layout.slotCount(); ++slot) {
        if (const Target* target = layout.target(slot)) {
            const GlObject resolved = resolve(surfaces, target->format, slot);
            readColor(target->format, frame, slot);
        }
    }
    return frame;
}

void GlReader::display(const GlSurfaces& surfaces, const Framebuffer& layout, int slot,
                       GLuint texture) {
    resetState();
    const Target* target = layout.target(slot);
    const GlObject resolved =
        target && layout.samples > 1 ? resolve(surfaces, target->format, slot) : GlObject();
    drawInto(texture, surfaces.size());
    if (!target) {
        m_gl.glClearBufferfv(GL_COLOR, 0, Color{0, 0, 0, 1}.data());
        return;
    }
    use(displayShader(layoutOf(target->format).encoding));
    m_gl.glBindTexture(GL_TEXTURE_2D,
                       layout.samples > 1 ? resolved.id() : surfaces.colors()[slot].id());
    m_gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    m_gl.glBindTexture(GL_TEXTURE_2D, 0);
}

} // namespace fragstack
