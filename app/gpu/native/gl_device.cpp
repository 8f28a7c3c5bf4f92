#include "app/gpu/native/gl_device.h"

#include "app/gpu/unsupported.h"

#include <QOpenGLContext>

namespace fragstack {

GlDevice::GlDevice() {
    QOpenGLContext* context = QOpenGLContext::currentContext();
    if (!context || context->isOpenGLES() || !initializeOpenGLFunctions())
        throw Unsupported(tr("This computer does not offer OpenGL 3.3."));
    const auto text = [&](GLenum which) {
        return QString::fromLatin1(reinterpret_cast<const char*>(glGetString(which)));
    };
    name = text(GL_RENDERER);
    driver = text(GL_VENDOR) + ", OpenGL " + text(GL_VERSION);

    const auto atLeast = [&](int major, int minor) {
        return context->format().version() >= std::pair{major, minor};
    };
    const auto has = [&](const char* extension) { return context->hasExtension(extension); };
    // A driver hands out an address for any name, so the version or the extension decides.
    const auto load = [&]<class Function>(Function& function, bool offered, const char* symbol) {
        if (offered && !function)
            function = reinterpret_cast<Function>(context->getProcAddress(symbol));
    };
    load(clipControl, atLeast(4, 5) || has("GL_ARB_clip_control"), "glClipControl");
    load(blendFuncSeparatei, atLeast(4, 0), "glBlendFuncSeparatei");
    load(blendFuncSeparatei, has("GL_ARB_draw_buffers_blend"), "glBlendFuncSeparateiARB");
    load(blendEquationSeparatei, atLeast(4, 0), "glBlendEquationSeparatei");
    load(blendEquationSeparatei, has("GL_ARB_draw_buffers_blend"), "glBlendEquationSeparateiARB");
    load(polygonOffsetClamp, atLeast(4, 6) || has("GL_ARB_polygon_offset_clamp"),
         "glPolygonOffsetClamp");
    load(polygonOffsetClamp, has("GL_EXT_polygon_offset_clamp"), "glPolygonOffsetClampEXT");
    load(depthBounds, has("GL_EXT_depth_bounds_test"), "glDepthBoundsEXT");
    hasShaderCoverage = has("GL_ARB_sample_shading");
}

void GlDevice::requireFeaturesOf(const Geometry& geometry) const {
    const Target* first = geometry.framebuffer.target(0);
    for (const PreparedDraw& draw : geometry.draws) {
        const MergerSetup& setup = draw.setup;
        const RasterizerState& rasterizer = setup.state.rasterizer;
        if (!draw.valid)
            continue;
        if (setup.boundsTest && !depthBounds)
            throw Unsupported(tr("This GPU has no depth bounds test."));
        if (needsSeparateEquations(setup) && !(blendFuncSeparatei && blendEquationSeparatei))
            throw Unsupported(tr("This GPU cannot give each target its own blend equation."));
        if (rasterizer.hasBias() && rasterizer.depthBiasClamp != 0 && !polygonOffsetClamp)
            throw Unsupported(tr("This GPU cannot clamp the depth bias."));
        if (setup.alphaToCoverage && setup.samples > 1 && first &&
            layoutOf(first->format).isInteger())
            throw Unsupported(
                tr("OpenGL has no alpha-to-coverage while target 0 is an integer format."));
        if (setup.shaderCoverage && setup.samples > 1 && !hasShaderCoverage)
            throw Unsupported(tr("This GPU cannot take a coverage mask from the shader."));
    }
}

int GlDevice::integer(GLenum parameter) {
    GLint value = 0;
    glGetIntegerv(parameter, &value);
    return value;
}

GlObject::GlObject(GlDevice& gl, Kind kind) : m_gl(&gl), m_kind(kind) {
    switch (kind) {
    case Texture: gl.glGenTextures(1, &m_id); break;
    case Framebuffer: gl.glGenFramebuffers(1, &m_id); break;
    case Buffer: gl.glGenBuffers(1, &m_id); break;
    case VertexArray: gl.glGenVertexArrays(1, &m_id); break;
    }
}

GlObject& GlObject::operator=(GlObject&& other) noexcept {
    std::swap(m_gl, other.m_gl);
    std::swap(m_kind, other.m_kind);
    std::swap(m_id, other.m_id);
    return *this;
}

GlObject::~GlObject() {
    if (!m_gl)
        return;
    switch (m_kind) {
    case Texture: m_gl->glDeleteTextures(1, &m_id); break;
    case Framebuffer: m_gl->glDeleteFramebuffers(1, &m_id); break;
    case Buffer: m_gl->glDeleteBuffers(1, &m_id); break;
    case VertexArray: m_gl->glDeleteVertexArrays(1, &m_id); break;
    }
}

bool needsSeparateEquations(const MergerSetup& setup) {
    const RenderTargetBlend* first = nullptr;
    for (const TargetSetup& target : setup.targets) {
        if (target.combine != Combine::Blend)
            continue;
        first = first ? first : &target.blend;
        if (first->equation(0) != target.blend.equation(0) ||
            first->equation(kAlpha) != target.blend.equation(kAlpha))
            return true;
    }
    return false;
}

} // namespace fragstack
