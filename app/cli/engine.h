#pragma once

#include "app/cli/command.h"
#include "app/gpu/offscreen_gpu.h"

namespace fragstack {

/// The engine that --engine names.
class Engine {
public:
    static QCommandLineOption option();
    explicit Engine(const Invocation& call);

    /// The CPU engine's answer has the same shape as the GPU's, and always ran.
    GpuResult run(const Scene& scene);

private:
    std::optional<OffscreenGpu> m_gpu;
};

} // namespace fragstack
