#include "app/cli/engine.h"

#include "core/render/renderer.h"

namespace fragstack {

QCommandLineOption Engine::option() {
    return {"engine", Invocation::tr("Which engine draws. The GPU needs a display."), "cpu|gpu",
            "cpu"};
}

Engine::Engine(const Invocation& call) {
    if (call.choice("engine", {"cpu", "gpu"}) == 1)
        m_gpu.emplace();
}

GpuResult Engine::run(const Scene& scene) {
    return m_gpu ? m_gpu->render(scene)
                 : GpuResult{.frame = std::make_shared<Frame>(render(scene))};
}

} // namespace fragstack
