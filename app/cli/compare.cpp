#include "app/cli/commands.h"
#include "app/gpu/offscreen_gpu.h"
#include "app/text/agreement.h"
#include "core/render/renderer.h"

namespace fragstack {
namespace {

ExitStatus compareScene(const QString& path, OffscreenGpu& gpu) {
    const auto geometry = std::make_shared<Geometry>(buildGeometry(loadRunnableScene(path)));
    const GpuResult result = gpu.render(geometry);
    if (!result.ran())
        throw CommandFailure(GpuCannotRun, path + ": " + result.unsupported);
    const Comparison comparison = compareFrames(*geometry, render(*geometry), *result.frame);
    printResult(path + ": " + describe(comparison).join(u"\n    "));
    return comparison.agrees() ? Done : BadInput;
}

} // namespace

ExitStatus runCompare(Invocation& call) {
    const QStringList paths = call.parse("SCENE...", 1, INT_MAX);
    OffscreenGpu gpu;
    ExitStatus status = Done;
    for (const QString& path : paths) {
        try {
            status = worse(status, compareScene(path, gpu));
        } catch (const CommandFailure& failure) {
            printMessage(failure.message);
            status = worse(status, failure.status);
        }
    }
    return status;
}

} // namespace fragstack
