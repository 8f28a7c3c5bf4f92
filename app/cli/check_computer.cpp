#include "app/checkup/computer_check.h"
#include "app/cli/commands.h"

namespace fragstack {

ExitStatus runCheckComputer(Invocation& call) {
    call.parse({}, 0, 0);
    ComputerCheck check;
    while (!check.finished())
        check.tryNextScene();
    printResult(check.report());
    switch (check.verdict()) {
    case ComputerCheck::Verdict::Agrees: return Done;
    case ComputerCheck::Verdict::Differs: return BadInput;
    case ComputerCheck::Verdict::NoGpu: return GpuCannotRun;
    }
    return Done;
}

} // namespace fragstack
