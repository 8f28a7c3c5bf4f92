#include "app/cli/commands.h"
#include "app/exports/code_text.h"
#include "app/text/wording.h"

namespace fragstack {

ExitStatus runCode(Invocation& call) {
    QStringList ids;
    for (const ApiName& name : kApiNames)
        ids << toQString(name.id);
    call.addOption({"api", Invocation::tr("The graphics API: %1.").arg(ids.join(u", ")), "API"});
    const QString path = call.parse("SCENE", 1, 1).constFirst();
    const auto api = static_cast<Api>(call.choice("api", ids));
    printResult(sceneCodeText(loadRunnableScene(path), api).join(u'\n'));
    return Done;
}

} // namespace fragstack
