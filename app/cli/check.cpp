#include "app/cli/commands.h"
#include "app/files/scene_file.h"

namespace fragstack {

ExitStatus runCheck(Invocation& call) {
    ExitStatus status = Done;
    for (const QString& path : call.parse("PATH...", 1, INT_MAX)) {
        const SceneFile file = loadScene(path);
        for (const QString& line : file.errors() + file.warnings())
            printResult(line);
        if (file.diagnostics.empty())
            printResult(Invocation::tr("%1: no errors or warnings.").arg(path));
        status = worse(status, file.usable() ? Done : BadInput);
    }
    return status;
}

} // namespace fragstack
