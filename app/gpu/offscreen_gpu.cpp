#include "app/gpu/offscreen_gpu.h"

#include "app/gpu/rhi.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace fragstack {

QSurfaceFormat requiredSurfaceFormat() {
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    format.setStencilBufferSize(8);
    return format;
}

bool hasUsableOpenGl() {
    if (!qobject_cast<QGuiApplication*>(QCoreApplication::instance()))
        return false;
    // Asked for a context, these platforms only print a warning.
    if (const QString platform = QGuiApplication::platformName();
        platform == u"offscreen" || platform == u"minimal")
        return false;
    QOpenGLContext context;
    context.setFormat(requiredSurfaceFormat());
    return context.create() && !context.isOpenGLES() &&
           context.format().version() >= std::pair{3, 3};
}

OffscreenGpu::OffscreenGpu() {
    if (!hasUsableOpenGl())
        return;
    QRhiGles2InitParams parameters;
    parameters.format = requiredSurfaceFormat();
    m_surface.reset(QRhiGles2InitParams::newFallbackSurface(parameters.format));
    parameters.fallbackSurface = m_surface.get();
    m_rhi.reset(QRhi::create(QRhi::OpenGLES2, &parameters));
    if (m_rhi)
        m_renderer = std::make_unique<GpuRenderer>(*m_rhi);
}

OffscreenGpu::~OffscreenGpu() {
    if (m_rhi)
        m_rhi->makeThreadLocalNativeContextCurrent();
}

GpuResult OffscreenGpu::run(const GpuJob& job) {
    QRhiCommandBuffer* commands = nullptr;
    if (!m_rhi || m_rhi->beginOffscreenFrame(&commands) != QRhi::FrameOpSuccess)
        return {QCoreApplication::translate("Gpu",
                                            "There is no display with OpenGL 3.3 to render on.")};
    GpuResult result = m_renderer->run(*commands, job);
    m_rhi->endOffscreenFrame();
    return result;
}

GpuResult OffscreenGpu::render(std::shared_ptr<const Geometry> geometry) {
    const PixelRect everything = geometry->framebuffer.bounds();
    return run({.geometry = std::move(geometry), .readRegion = everything, .readResolved = true});
}

GpuResult OffscreenGpu::render(const Scene& scene) {
    return render(std::make_shared<Geometry>(buildGeometry(scene)));
}

} // namespace fragstack
