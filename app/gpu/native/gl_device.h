#pragma once

#include "core/scene/geometry.h"

#include <QCoreApplication>
#include <QOpenGLFunctions_3_3_Core>

// app/gpu/native is the one seam where OpenGL is called directly, for what RHI lacks or gets wrong.
// Everything here runs inside an RHI external block.
namespace fragstack {

/// OpenGL 3.3 core, and whatever more the driver offers. A missing function is null.
class GlDevice : public QOpenGLFunctions_3_3_Core {
    Q_DECLARE_TR_FUNCTIONS(Gpu)

public:
    /// Throws Unsupported without OpenGL 3.3.
    GlDevice();

    /// Throws Unsupported if a draw needs something that the driver lacks.
    void requireFeaturesOf(const Geometry& geometry) const;
    int integer(GLenum parameter);

    QString name;
    /// Its maker and version.
    QString driver;
    bool hasShaderCoverage = false;
    void(QOPENGLF_APIENTRYP clipControl)(GLenum, GLenum) = nullptr;
    void(QOPENGLF_APIENTRYP blendFuncSeparatei)(GLuint, GLenum, GLenum, GLenum, GLenum) = nullptr;
    void(QOPENGLF_APIENTRYP blendEquationSeparatei)(GLuint, GLenum, GLenum) = nullptr;
    void(QOPENGLF_APIENTRYP polygonOffsetClamp)(GLfloat, GLfloat, GLfloat) = nullptr;
    void(QOPENGLF_APIENTRYP depthBounds)(GLdouble, GLdouble) = nullptr;
};

/// Owns one OpenGL object. The context must be current when it goes.
class GlObject {
public:
    enum Kind : std::uint8_t { Texture, Framebuffer, Buffer, VertexArray };

    GlObject() = default;
    GlObject(GlDevice& gl, Kind kind);
    GlObject(GlObject&& other) noexcept { *this = std::move(other); }
    GlObject& operator=(GlObject&& other) noexcept;
    ~GlObject();

    GLuint id() const { return m_id; }

private:
    GlDevice* m_gl = nullptr;
    Kind m_kind = Texture;
    GLuint m_id = 0;
};

/// Whether the targets that blend do so with more than one equation.
bool needsSeparateEquations(const MergerSetup& setup);

} // namespace fragstack
