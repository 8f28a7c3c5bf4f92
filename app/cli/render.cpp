#include "app/cli/commands.h"
#include "app/cli/engine.h"
#include "app/files/image_file.h"
#include "core/render/picture.h"

namespace fragstack {

ExitStatus runRender(Invocation& call) {
    call.addOption(
        {QStringList{"o", "output"}, Invocation::tr("The PNG file to write."), "OUT.png"});
    call.addOption(Engine::option());
    const QString path = call.parse("SCENE", 1, 1).constFirst();
    const QString output = call.required("output");
    Engine engine(call);

    const Scene scene = loadRunnableScene(path);
    if (!scene.framebuffer.target(0))
        throw CommandFailure(
            BadInput, Invocation::tr("%1 has no target 0, so there is no picture.").arg(path));
    const GpuResult result = engine.run(scene);
    if (!result.ran())
        throw CommandFailure(GpuCannotRun, path + ": " + result.unsupported);
    const Frame& frame = result.resolved ? *result.resolved : *result.frame;
    if (const std::optional<QString> failure =
            savePng(output, toImage(colorPicture(frame, 0), scene.framebuffer)))
        throw CommandFailure(BadInput, *failure);
    return Done;
}

} // namespace fragstack
