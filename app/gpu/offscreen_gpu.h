#pragma once

#include "app/gpu/gpu_renderer.h"

class QOffscreenSurface;
class QSurfaceFormat;

namespace fragstack {

/// OpenGL 3.3 core, which is all that the renderer needs.
QSurfaceFormat requiredSurfaceFormat();

/// Whether a context of that format can be made. Needs a QGuiApplication.
bool hasUsableOpenGl();

/// The renderer without a window, for the command line and tests.
class OffscreenGpu {
public:
    OffscreenGpu();
    ~OffscreenGpu();

    GpuResult run(const GpuJob& job);
    /// Renders the whole scene and reads every buffer back.
    GpuResult render(std::shared_ptr<const Geometry> geometry);
    GpuResult render(const Scene& scene);

private:
    std::unique_ptr<QOffscreenSurface> m_surface;
    std::unique_ptr<QRhi> m_rhi;
    std::unique_ptr<GpuRenderer> m_renderer;
};

} // namespace fragstack
