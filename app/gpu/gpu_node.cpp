#include "app/gpu/gpu_node.h"

#include "app/gpu/rhi.h"

#include <QCoreApplication>
#include <QQuickWindow>
#include <QSGSimpleTextureNode>

namespace fragstack {

GpuNode::GpuNode(QQuickWindow& window) : m_window(window) {}

GpuNode::~GpuNode() = default;

GpuResult GpuNode::render(const GpuJob& job) {
    const QSGRendererInterface* graphics = m_window.rendererInterface();
    auto* rhi =
        static_cast<QRhi*>(graphics->getResource(&m_window, QSGRendererInterface::RhiResource));
    auto* swapChain = static_cast<QRhiSwapChain*>(
        graphics->getResource(&m_window, QSGRendererInterface::RhiSwapchainResource));
    if (graphics->graphicsApi() != QSGRendererInterface::OpenGL || !rhi || !swapChain)
        return {QCoreApplication::translate("Gpu", "This computer does not offer OpenGL 3.3.")};
    if (!m_renderer)
        m_renderer = std::make_unique<GpuRenderer>(*rhi);
    // The frame has begun by the time items synchronize, and the window's own pass has not.
    return m_renderer->run(*swapChain->currentFrameCommandBuffer(), job);
}

GpuResult GpuNode::run(const GpuJob& job) {
    GpuResult result = render(job);
    delete std::exchange(m_picture, nullptr);
    if (result.displayTexture != 0) {
        const Framebuffer& framebuffer = job.geometry->framebuffer;
        m_picture = new QSGSimpleTextureNode;
        m_picture->setOwnsTexture(true);
        m_picture->setTexture(QNativeInterface::QSGOpenGLTexture::fromNative(
            result.displayTexture, &m_window, {framebuffer.width, framebuffer.height}));
        appendChildNode(m_picture);
    }
    return result;
}

void GpuNode::place(const QRectF& area, bool smooth) {
    if (!m_picture)
        return;
    m_picture->setRect(area);
    m_picture->setFiltering(smooth ? QSGTexture::Linear : QSGTexture::Nearest);
}

} // namespace fragstack
