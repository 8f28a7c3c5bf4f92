#include "app/models/present/beats.h"

namespace fragstack {
namespace {

int openingStep(const Slide& slide, Session& session) {
    session.goTo(slide.draw, slide.opensAt.value_or(StepKind::Resolve));
    return session.step();
}

/// The step that works out what becomes of a draw: the one before its write, if it gets that far.
int decidingStep(const Analysis& analysis, int draw) {
    const int last = analysis.lastStepOf(analysis.lastFragmentOf(draw));
    int step = last;
    while (analysis.steps[step].kind > StepKind::Logic)
        --step;
    return analysis.steps[step].kind == StepKind::Coverage ? last : step;
}

/// That a fragment simply covers the pixel is plain from the picture, and not worth a click.
bool isPlainHit(const Analysis& analysis, const Step& step) {
    return step.kind == StepKind::Coverage && analysis.scene->framebuffer.samples == 1 &&
           analysis.sampleOf(step.fragment).outcome > Outcome::Masked;
}

void addTrace(std::vector<Beat>& beats, Session& session, int first, bool beforeAnswer) {
    session.goToStep(first);
    for (const int step : session.stops()) {
        if (step >= first && !isPlainHit(*session.analysis(), session.analysis()->steps[step]))
            beats.push_back({Beat::Trace, beforeAnswer, step, session.analysis()->drawAt(step)});
    }
}

std::vector<Beat> tellingBeats(const Slide& slide, Session& session) {
    loadSlide(session, slide, false);
    const int first = openingStep(slide, session);
    const bool walks = slide.trace == Slide::AllSteps;
    // A 3D scene is blank at its first step, which says nothing of what is to come.
    std::vector<Beat> beats{{.step = walks ? first : session.lastStep(),
                             .finishedFrame = !walks || session.hasMeshes()}};
    if (walks && session.lastStep() > 0)
        addTrace(beats, session, first > 0 ? first : session.stops()[1], false);
    else if (slide.trace == Slide::OneStep)
        beats.push_back({Beat::Trace, false, first, session.analysis()->drawAt(first), true});
    if (walks || !slide.why.isEmpty())
        beats.push_back({.phase = Beat::Answer, .step = session.lastStep(), .finishedFrame = true});
    return beats;
}

std::vector<Beat> askingBeats(const Slide& slide, Session& session) {
    const bool fromStart = slide.opensAt == StepKind::Start;
    // A goal that opens at the start shows neither the scene's result nor the solution's.
    const bool staysAtStart = fromStart && slide.isGoal;
    std::vector<Beat> beats;
    loadSlide(session, slide, true);
    if (fromStart && !slide.isGoal)
        addTrace(beats, session, 0, true);
    beats.push_back({.phase = Beat::Question,
                     .beforeAnswer = true,
                     .step = staysAtStart ? 0 : session.lastStep()});

    loadSlide(session, slide, false);
    beats.push_back({.phase = Beat::Answer, .step = staysAtStart ? 0 : session.lastStep()});
    if (slide.trace != Slide::NoSteps && !staysAtStart && slide.draw >= 0 &&
        slide.draw < slide.scene.drawCount()) {
        const int step = slide.opensAt && !fromStart
                             ? openingStep(slide, session)
                             : decidingStep(*session.analysis(), slide.draw);
        beats.push_back({Beat::Trace, false, step, slide.draw, true});
    }
    return beats;
}

} // namespace

void loadSlide(Session& session, const Slide& slide, bool beforeAnswer) {
    session.setViews(slide.views);
    session.load(beforeAnswer && slide.question ? *slide.question : slide.scene);
    if (session.analysis()->focus != slide.focus) {
        session.followSlot(slide.focus.slot);
        session.followSample(slide.focus.sample);
    }
}

std::vector<Beat> beatsOf(const Slide& slide, Session& scratch) {
    return slide.question ? askingBeats(slide, scratch) : tellingBeats(slide, scratch);
}

} // namespace fragstack
