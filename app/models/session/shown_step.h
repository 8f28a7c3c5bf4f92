#pragma once

#include "app/models/session/session.h"

namespace fragstack {

/// The step whose buffers the views show. While results are hidden, a fragment enters them only
/// with its last step, or they would answer the questions of the steps between.
inline Step shownStep(const Session& session) {
    const Analysis& analysis = *session.analysis();
    Step step = analysis.steps[session.knownStep()];
    if (session.hidesResults() && analysis.drawAt(session.knownStep()) >= 0 &&
        session.knownStep() < analysis.lastStepOf(step.fragment))
        step.fragmentsDone = step.fragment;
    return step;
}

} // namespace fragstack
