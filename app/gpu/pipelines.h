#pragma once

#include "core/scene/geometry.h"

#include <QByteArray>

#include <memory>

class QRhi;
class QRhiGraphicsPipeline;
class QRhiRenderPassDescriptor;
class QRhiShaderResourceBindings;

namespace fragstack {

/// Whether an RHI pipeline can hold this blend state. If not, the native draw sets it.
bool rhiCanBlend(const BlendState& blend);

/// RHI pipelines for one render target, kept while they are in use.
class Pipelines {
public:
    Pipelines(QRhi& rhi, QRhiRenderPassDescriptor& pass);
    ~Pipelines();

    /// Throws Unsupported if the driver refuses it.
    QRhiGraphicsPipeline& forDraw(const PreparedDraw& draw, const Framebuffer& framebuffer);
    /// Call between frames. Forgets the oldest pipelines, so that long editing does not pile them
    /// up.
    void trim();

private:
    struct Entry;

    QRhi& m_rhi;
    QRhiRenderPassDescriptor& m_pass;
    std::unique_ptr<QRhiShaderResourceBindings> m_noResources;
    std::vector<Entry> m_entries;
};

} // namespace fragstack
