#include "app/gpu/native/gl_surfaces.h"

#include "app/gpu/unsupported.h"
#include "core/state/convert.h"
#include "core/state/names.h"

#include <cmath>

namespace fragstack {
namespace {

constexpr GLenum kRgb565 = 0x8D62; // OpenGL 4.1, so not in every header

GLenum glFormatOf(DepthFormat format) {
    constexpr GLenum kFormats[] = {GL_DEPTH_COMPONENT16, GL_DEPTH24_STENCIL8, GL_DEPTH_COMPONENT32F,
                                   GL_DEPTH32F_STENCIL8};
    return kFormats[static_cast<int>(format)];
}

/// glTexImage2D wants a layout and a type that suit the format, even with no data.
std::pair<GLenum, GLenum> transferFormat(GLenum format) {
    switch (format) {
    case GL_RGBA8UI:
    case GL_RGBA16UI:
    case GL_RGBA16I: return {GL_RGBA_INTEGER, GL_INT};
    case GL_DEPTH_COMPONENT16:
    case GL_DEPTH_COMPONENT32F: return {GL_DEPTH_COMPONENT, GL_FLOAT};
    case GL_DEPTH24_STENCIL8: return {GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8};
    case GL_DEPTH32F_STENCIL8: return {GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV};
    default: return {GL_RGBA, GL_FLOAT};
    }
}

void clearTarget(GlDevice& gl, int slot, const Target& target) {
    const ColorLayout& layout = layoutOf(target.format);
    if (!layout.isInteger()) {
        // OpenGL does not say what a NaN clears a normalized target to.
        Color color = target.clear;
        for (float& value : color)
            value = layout.isNormalized()
                        ? clampOrZero(value, layout.encoding == Encoding::Snorm ? -1.0F : 0.0F, 1)
                        : value;
        gl.glClearBufferfv(GL_COLOR, slot, color.data());
        return;
    }
    const ColorCodes codes = encode(target.format, target.clear);
    std::array<GLint, 4> values{};
    for (int c = 0; c < 4; ++c)
        values[c] = static_cast<GLint>(storedNumber(layout.channel(c), codes[c]));
    if (layout.encoding == Encoding::Uint)
        gl.glClearBufferuiv(GL_COLOR, slot, codes.data());
    else
        gl.glClearBufferiv(GL_COLOR, slot, values.data());
}

} // namespace

GLenum glFormatOf(ColorFormat format) {
    // In the order of ColorFormat. The order of channels in memory changes no result.
    constexpr GLenum kFormats[] = {GL_RGBA8,  GL_SRGB8_ALPHA8, GL_RGBA8_SNORM,    GL_RGBA8UI,
                                   GL_RGBA8,  GL_SRGB8_ALPHA8, GL_RGB8,           GL_R8,
                                   GL_RG8,    kRgb565,         GL_RGB10_A2,       GL_RG16,
                                   GL_RGBA16, GL_RGBA16F,      GL_RGBA16UI,       GL_RGBA16I,
                                   GL_R16F,   GL_RG16F,        GL_R11F_G11F_B10F, GL_R32F,
                                   GL_RGBA32F};
    return kFormats[static_cast<int>(format)];
}

int attachmentCount(const Framebuffer& layout) {
    int count = layout.slotCount();
    while (count > 1 && !layout.target(count - 1))
        --count;
    return std::max(count, 1);
}

GLenum textureTargetFor(int samples) {
    return samples > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
}

GlObject makeTexture(GlDevice& gl, GLenum format, QSize size, int samples) {
    GlObject texture(gl, GlObject::Texture);
    const GLenum target = textureTargetFor(samples);
    gl.glBindTexture(target, texture.id());
    if (samples > 1) {
        gl.glTexImage2DMultisample(target, samples, format, size.width(), size.height(), GL_TRUE);
    } else {
        const auto [layout, type] = transferFormat(format);
        gl.glTexImage2D(target, 0, static_cast<GLint>(format), size.width(), size.height(), 0,
                        layout, type, nullptr);
        gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    }
    gl.glBindTexture(target, 0);
    if (gl.glGetError() == GL_OUT_OF_MEMORY)
        throw Unsupported(GlDevice::tr("This GPU has too little memory for these buffers."));
    return texture;
}

GlSurfaces::GlSurfaces(GlDevice& gl, const Framebuffer& layout)
    : m_gl(gl), m_layout(layout), m_framebuffer(gl, GlObject::Framebuffer) {
    if (const int largest = gl.integer(GL_MAX_TEXTURE_SIZE);
        std::max(layout.width, layout.height) > largest)
        throw Unsupported(tr("This GPU's targets have at most %1 pixels a side.").arg(largest));
    if (layout.samples > gl.integer(GL_MAX_SAMPLES))
        throw Unsupported(
            tr("This GPU cannot render with %1 samples a pixel.").arg(layout.samples));

    gl.glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer.id());
    for (int slot = 0; slot < attachmentCount(layout); ++slot) {
        const ColorFormat format =
            layout.target(slot) ? layout.target(slot)->format : ColorFormat::R8Unorm;
        m_colors.push_back(makeTexture(gl, glFormatOf(format), size(), layout.samples));
        gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0 + slot, m_colors.back().id(),
                                0);
        requireComplete(nameOf(format));
    }
    if (layout.depthStencil) {
        m_depth = makeTexture(gl, glFormatOf(layout.depthStencil->format), size(), layout.samples);
        attachDepth();
        requireComplete(nameOf(layout.depthStencil->format));
    }
    if (layout.samples > 1)
        m_sampleOrder = findSampleOrder();
}

void GlSurfaces::requireComplete(std::string_view format) const {
    if (m_gl.glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw Unsupported(tr("This GPU cannot render to %1 with these targets and samples.")
                              .arg(QString::fromUtf8(QByteArrayView(format))));
}

// A driver may round the count up, and place and number its samples as it likes.
SampleOrder GlSurfaces::findSampleOrder() const {
    if (m_gl.integer(GL_SAMPLES) != m_layout.samples)
        throw Unsupported(
            tr("This GPU cannot render with %1 samples a pixel.").arg(m_layout.samples));
    const auto sixteenths = [](GLfloat share) {
        return static_cast<int>(std::lround(share * 16)) - 8;
    };
    std::vector<SampleOffset> positions;
    for (int sample = 0; sample < m_layout.samples; ++sample) {
        std::array<GLfloat, 2> position{};
        m_gl.glGetMultisamplefv(GL_SAMPLE_POSITION, sample, position.data());
        positions.push_back({sixteenths(position[0]), sixteenths(position[1])});
    }
    if (const std::optional<SampleOrder> order = SampleOrder::of(positions))
        return *order;
    throw Unsupported(tr("This GPU does not place its samples in Direct3D's standard pattern."));
}

bool GlSurfaces::fit(const Framebuffer& other) const {
    const auto sameFormat = [](const auto& a, const auto& b) {
        return a && b ? a->format == b->format : !a && !b;
    };
    return size() == QSize(other.width, other.height) && m_layout.samples == other.samples &&
           std::ranges::equal(m_layout.targets, other.targets, sameFormat) &&
           sameFormat(m_layout.depthStencil, other.depthStencil);
}

void GlSurfaces::attachDepth() const {
    if (m_layout.depthStencil)
        m_gl.glFramebufferTexture(GL_FRAMEBUFFER,
                                  m_layout.hasStencil() ? GL_DEPTH_STENCIL_ATTACHMENT
                                                        : GL_DEPTH_ATTACHMENT,
                                  m_depth.id(), 0);
}

void GlSurfaces::clear(const Framebuffer& contents) const {
    m_gl.glDisable(GL_SCISSOR_TEST);
    m_gl.glDisable(GL_DITHER);
    m_gl.glEnable(GL_FRAMEBUFFER_SRGB);
    m_gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    m_gl.glDepthMask(GL_TRUE);
    m_gl.glStencilMask(0xFF);
    for (int slot = 0; slot < contents.slotCount(); ++slot) {
        if (const Target* target = contents.target(slot))
            clearTarget(m_gl, slot, *target);
    }
    m_gl.glDisable(GL_FRAMEBUFFER_SRGB);
    if (!contents.depthStencil)
        return;
    const float depth = clampOrZero(contents.depthStencil->clearDepth, 0, 1);
    if (contents.hasStencil())
        m_gl.glClearBufferfi(GL_DEPTH_STENCIL, 0, depth, contents.depthStencil->clearStencil);
    else
        m_gl.glClearBufferfv(GL_DEPTH, 0, &depth);

    m_gl.glEnable(GL_SCISSOR_TEST);
    for (const StencilPatch& patch : contents.stencilPatches()) {
        const PixelRect area = patch.pixels().intersected(contents.bounds());
        const GLint value = patch.value;
        if (area.empty())
            continue;
        m_gl.glScissor(area.left, area.top, area.right - area.left, area.bottom - area.top);
        m_gl.glClearBufferiv(GL_STENCIL, 0, &value);
    }
    m_gl.glDisable(GL_SCISSOR_TEST);
}

} // namespace fragstack
