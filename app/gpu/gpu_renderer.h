#pragma once

#include "core/render/frame.h"
#include "core/scene/geometry.h"

#include <QString>

#include <memory>

class QRhi;
class QRhiCommandBuffer;

namespace fragstack {

struct GpuJob {
    std::shared_ptr<const Geometry> geometry;
    Moment until = kEndOfFrame;
    /// The part of the buffers to read back; none if empty.
    PixelRect readRegion;
    /// Also read the colour targets after the GPU's resolve, if they are multisampled.
    bool readResolved = false;
    /// The slot to put into the display texture, if any.
    std::optional<int> displaySlot;
};

struct GpuResult {
    /// Why the device cannot run the job; empty if it ran.
    QString unsupported;
    QString deviceName;
    /// The driver's maker and version.
    QString driver;
    std::shared_ptr<const Frame> frame;
    std::shared_ptr<const Frame> resolved;
    /// An RGBA8 OpenGL texture of the target's size, valid until the next job.
    unsigned displayTexture = 0;

    bool ran() const { return unsupported.isEmpty(); }
};

/// Renders with the scene's state as real pipeline state, on the window's RHI or an offscreen one.
/// Make and destroy it while the RHI's OpenGL context is current.
class GpuRenderer {
public:
    explicit GpuRenderer(QRhi& rhi);
    ~GpuRenderer();

    /// Call within a frame and outside any pass.
    GpuResult run(QRhiCommandBuffer& commands, const GpuJob& job);

private:
    struct Device;
    struct Targets;

    void prepare(QRhiCommandBuffer& commands, const GpuJob& job);
    void drawAll(QRhiCommandBuffer& commands, const GpuJob& job);
    GpuResult collect(QRhiCommandBuffer& commands, const GpuJob& job);

    QRhi& m_rhi;
    std::unique_ptr<Device> m_device;
    std::unique_ptr<Targets> m_targets;
    std::shared_ptr<const Geometry> m_uploaded;
};

} // namespace fragstack
