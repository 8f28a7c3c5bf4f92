#pragma once

#include "app/text/explainer.h"

#include <memory>

namespace fragstack {

/// One version of a scene, traced at its followed pixel. Immutable once made.
struct Analysis {
    std::shared_ptr<const Scene> scene;
    std::shared_ptr<const Geometry> geometry;
    PixelTrace trace;
    Focus focus;
    Wording wording;
    std::vector<Step> steps;

    Explainer explainer() const { return {*scene, *geometry, trace, focus, wording}; }
    int lastStep() const { return static_cast<int>(steps.size()) - 1; }
    int firstStepOf(int fragment) const;
    int lastStepOf(int fragment) const { return firstStepOf(fragment + 1) - 1; }
    /// A draw's fragments stand together, and it has at least one.
    int firstFragmentOf(int draw) const;
    int lastFragmentOf(int draw) const { return firstFragmentOf(draw + 1) - 1; }
    /// −1 at the start and at the resolve.
    int drawAt(int step) const;
    const SampleTrace& sampleOf(int fragment) const {
        return trace.fragments[fragment].samples[focus.sample];
    }
    /// Whether the fragment's draw does not come to the pixel at all.
    bool misses(int fragment) const;
    /// Then the misses are all that there is to tell.
    bool allMiss() const;
    /// How a fragment stands once this step's result is known.
    Look::Verdict verdictOf(int fragment, int knownStep, int currentStep) const;
};

} // namespace fragstack
