#include "app/gpu/gpu_renderer.h"

#include "app/gpu/native/gl_draw.h"
#include "app/gpu/native/gl_reader.h"
#include "app/gpu/pipelines.h"
#include "app/gpu/rhi.h"
#include "app/gpu/shaders.h"
#include "app/gpu/unsupported.h"

#include <QScopeGuard>

namespace fragstack {
namespace {

/// RHI has run all its recorded commands, and OpenGL may be called, while the guard lives.
[[nodiscard]] auto externalBlock(QRhiCommandBuffer& commands) {
    commands.beginExternal();
    return qScopeGuard([&commands] { commands.endExternal(); });
}

/// How many draws from the first on need no change of state, which costs a driver far more than a
/// draw does.
std::size_t lengthOfRun(std::span<const PreparedDraw> draws, int triangleLimit) {
    const PreparedDraw& first = draws.front();
    const QByteArray shader = drawFragmentShader(first);
    const auto differs = [&](const PreparedDraw& draw) {
        return draw.firstTriangle >= triangleLimit || draw.setup.state != first.setup.state ||
               draw.setup.alphaToCoverage != first.setup.alphaToCoverage ||
               drawFragmentShader(draw) != shader;
    };
    return static_cast<std::size_t>(std::find_if(draws.begin() + 1, draws.end(), differs) -
                                    draws.begin());
}

} // namespace

struct GpuRenderer::Device {
    GlDevice gl;
    GlDraw draw{gl};
    GlReader reader{gl};
};

struct GpuRenderer::Targets {
    Targets(QRhi& rhi, GlDevice& gl, const Framebuffer& layout) : surfaces(gl, layout) {
        QList<QRhiColorAttachment> attachments;
        for (const GlObject& color : surfaces.colors()) {
            // RHI never looks at an imported texture's real format.
            auto& texture = textures.emplace_back(rhi.newTexture(
                QRhiTexture::RGBA8, surfaces.size(), layout.samples, QRhiTexture::RenderTarget));
            texture->createFrom({color.id(), 0});
            attachments.emplace_back(texture.get());
        }
        QRhiTextureRenderTargetDescription description;
        description.setColorAttachments(attachments.cbegin(), attachments.cend());
        renderTarget.reset(rhi.newTextureRenderTarget(
            description, QRhiTextureRenderTarget::PreserveColorContents |
                             QRhiTextureRenderTarget::PreserveDepthStencilContents));
        pass.reset(renderTarget->newCompatibleRenderPassDescriptor());
        renderTarget->setRenderPassDescriptor(pass.get());
        if (!renderTarget->create())
            throw Unsupported(GlDevice::tr("This GPU cannot render to these targets."));
        pipelines = std::make_unique<Pipelines>(rhi, *pass);
    }

    GlSurfaces surfaces;
    GlObject display;
    std::vector<std::unique_ptr<QRhiTexture>> textures;
    std::unique_ptr<QRhiRenderPassDescriptor> pass;
    std::unique_ptr<QRhiTextureRenderTarget> renderTarget;
    std::unique_ptr<Pipelines> pipelines;
};

GpuRenderer::GpuRenderer(QRhi& rhi) : m_rhi(rhi) {}

GpuRenderer::~GpuRenderer() = default;

GpuResult GpuRenderer::run(QRhiCommandBuffer& commands, const GpuJob& job) {
    GpuResult result;
    try {
        prepare(commands, job);
        drawAll(commands, job);
        result = collect(commands, job);
    } catch (const Unsupported& refusal) {
        result.unsupported = refusal.reason;
    }
    if (m_device) {
        result.deviceName = m_device->gl.name;
        result.driver = m_device->gl.driver;
    }
    return result;
}

void GpuRenderer::prepare(QRhiCommandBuffer& commands, const GpuJob& job) {
    const auto native = externalBlock(commands);
    if (!m_device)
        m_device = std::make_unique<Device>();
    m_device->gl.requireFeaturesOf(*job.geometry);
    if (!m_targets || !m_targets->surfaces.fit(job.geometry->framebuffer)) {
        m_targets.reset();
        m_targets = std::make_unique<Targets>(m_rhi, m_device->gl, job.geometry->framebuffer);
    }
    m_targets->pipelines->trim();
    if (m_uploaded != job.geometry)
        m_device->draw.upload(*job.geometry);
    m_uploaded = job.geometry;
}

void GpuRenderer::drawAll(QRhiCommandBuffer& commands, const GpuJob& job) {
    const Framebuffer& framebuffer = job.geometry->framebuffer;
    commands.beginPass(m_targets->renderTarget.get(), Qt::black, {1, 0}, nullptr,
                       QRhiCommandBuffer::ExternalContent);
    const auto endPass = qScopeGuard([&] { commands.endPass(); });
    {
        // RHI 6.4 cannot attach a depth-stencil texture, and clears every target to one colour.
        const auto native = externalBlock(commands);
        m_targets->surfaces.attachDepth();
        m_targets->surfaces.clear(framebuffer);
    }
    const int triangleLimit = job.geometry->trianglesBy(job.until);
    const auto begun = std::span(job.geometry->draws).first(job.geometry->entriesBy(job.until));
    for (std::span<const PreparedDraw> left = begun, run; !left.empty();
         left = left.subspan(run.size())) {
        const PreparedDraw& draw = left.front();
        const int triangles = std::min(draw.endTriangle, triangleLimit) - draw.firstTriangle;
        PixelRect scissor = framebuffer.bounds();
        if (!scissorsInShader(draw.setup))
            scissor = scissor.intersected(draw.setup.state.scissorRect.value_or(scissor));
        run = left.first(triangles > 0 ? lengthOfRun(left, triangleLimit) : 1);
        if (triangles <= 0 || scissor.empty())
            continue;
        commands.setGraphicsPipeline(&m_targets->pipelines->forDraw(draw, framebuffer));
        commands.setScissor({scissor.left, scissor.top, scissor.right - scissor.left,
                             scissor.bottom - scissor.top});
        // OpenGL would clamp a wider reference; Direct3D keeps its low byte.
        commands.setStencilRef(draw.setup.stencilRef);
        const auto native = externalBlock(commands);
        m_device->draw.draw(run, triangleLimit, m_targets->surfaces.sampleOrder());
    }
}

GpuResult GpuRenderer::collect(QRhiCommandBuffer& commands, const GpuJob& job) {
    const auto native = externalBlock(commands);
    const Framebuffer& framebuffer = job.geometry->framebuffer;
    const GlSurfaces& surfaces = m_targets->surfaces;
    GlReader& reader = m_device->reader;
    const auto restore = qScopeGuard([&] { reader.finish(); });
    GpuResult result;
    if (job.displaySlot) {
        if (m_targets->display.id() == 0)
            m_targets->display = makeTexture(m_device->gl, GL_RGBA8, surfaces.size(), 1);
        reader.display(surfaces, framebuffer, *job.displaySlot, m_targets->display.id());
        result.displayTexture = m_targets->display.id();
    }
    if (!job.readRegion.empty())
        result.frame = std::make_shared<Frame>(reader.read(surfaces, framebuffer, job.readRegion));
    if (job.readResolved && framebuffer.samples > 1)
        result.resolved = std::make_shared<Frame>(reader.readResolved(surfaces, framebuffer));
    return result;
}

} // namespace fragstack
