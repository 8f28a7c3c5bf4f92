#include "app/models/session/analysis.h"

#include <algorithm>

namespace fragstack {

int Analysis::firstStepOf(int fragment) const {
    return static_cast<int>(std::ranges::lower_bound(steps, fragment, {}, &Step::fragment) -
                            steps.begin());
}

int Analysis::firstFragmentOf(int draw) const {
    return static_cast<int>(
        std::ranges::lower_bound(trace.fragments, draw, {}, &FragmentTrace::draw) -
        trace.fragments.begin());
}

int Analysis::drawAt(int step) const {
    const int fragment = steps[step].fragment;
    return fragment >= 0 && fragment < trace.fragmentCount() ? trace.fragments[fragment].draw : -1;
}

bool Analysis::misses(int fragment) const {
    return fragment >= 0 && fragment < trace.fragmentCount() &&
           trace.fragments[fragment].rasterCoverage == 0 &&
           sampleOf(fragment).outcome == Outcome::Missed;
}

bool Analysis::allMiss() const {
    for (int fragment = 0; fragment < trace.fragmentCount(); ++fragment) {
        if (!misses(fragment))
            return false;
    }
    return true;
}

Look::Verdict Analysis::verdictOf(int fragment, int knownStep, int currentStep) const {
    if (lastStepOf(fragment) > knownStep)
        return steps[currentStep].fragment == fragment ? Look::Current : Look::Waiting;
    const Outcome outcome = sampleOf(fragment).outcome;
    if (outcome == Outcome::Missed)
        return Look::Off;
    return outcome == Outcome::Written ? Look::Passed : Look::Failed;
}

} // namespace fragstack
