// A fragment's way in a few words: the stage strip and the history's summaries.
#include "app/text/explainer.h"

#include <bit>

namespace fragstack {
namespace {

/// The first and the last of a fragment's steps in one stage; both −1 if it has none there.
struct StepRange {
    int first = -1;
    int last = -1;
};

StepRange stepsIn(PipelineStage stage, std::span<const Step> steps, int fragment) {
    StepRange range;
    for (const Step& step : std::ranges::equal_range(steps, fragment, {}, &Step::fragment)) {
        if (stageOf(step.kind) != stage)
            continue;
        range.last = static_cast<int>(&step - steps.data());
        range.first = range.first < 0 ? range.last : range.first;
    }
    return range;
}

} // namespace

QString Explainer::stepTitle(StepKind kind) {
    switch (kind) {
    case StepKind::Start: return tr("Start");
    case StepKind::Coverage: return tr("Coverage");
    //: Short for the depth bounds test.
    case StepKind::Bounds: return tr("Bounds");
    case StepKind::StencilTest: return tr("Stencil");
    case StepKind::DepthValue: return tr("Depth value");
    case StepKind::DepthTest: return tr("Depth");
    case StepKind::BlendInputs: return tr("Blend inputs");
    case StepKind::Blend: return tr("Blend");
    case StepKind::Logic: return tr("Logic op");
    case StepKind::Convert: return tr("Convert");
    case StepKind::StencilOp: return tr("Stencil operation");
    case StepKind::Write: return tr("Write");
    //: Averaging a pixel's samples; not "solve".
    case StepKind::Resolve: return tr("Resolve");
    }
    return {};
}

QString Explainer::outcomeWord(Outcome outcome) {
    switch (outcome) {
    case Outcome::InvalidState: return tr("invalid");
    //: The fragment does not cover the pixel.
    case Outcome::Missed: return tr("misses");
    case Outcome::Clipped: return tr("clipped");
    case Outcome::Culled: return tr("culled");
    case Outcome::Scissored: return tr("scissor");
    case Outcome::Masked: return tr("masked");
    case Outcome::OutOfBounds: return tr("bounds");
    case Outcome::StencilFailed: return tr("stencil");
    case Outcome::DepthFailed: return tr("depth");
    case Outcome::Written: return tr("written");
    }
    return {};
}

QString Explainer::outcome(int fragment) const {
    const Visit at = visit(fragment);
    switch (at.sample.outcome) {
    case Outcome::OutOfBounds: return tr("outside the bounds");
    //: %1 is a failed comparison, such as "1 > 2 is false".
    case Outcome::StencilFailed: return tr("stencil: %1").arg(testSummary(stencilOperands(at)));
    case Outcome::DepthFailed: return testSummary(depthOperands(at));
    case Outcome::Written: {
        const TargetSetup* target = at.setup.target(m_focus.slot);
        return target && target->combine == Combine::Blend &&
                       at.sample.target(m_focus.slot)->result !=
                           at.sample.target(m_focus.slot)->source
                   ? tr("blended")
                   : tr("written");
    }
    default: return coverageSummary(at);
    }
}

QString Explainer::coverageSummary(const Visit& at) const {
    switch (at.sample.outcome) {
    case Outcome::InvalidState: return tr("invalid state");
    case Outcome::Missed: return tr("not covered");
    case Outcome::Scissored: return tr("outside the scissor");
    case Outcome::Masked: return at.fragment.masks.discarded ? tr("discarded") : tr("masked");
    case Outcome::Clipped:
    case Outcome::Culled: return outcomeWord(at.sample.outcome);
    default: break;
    }
    if (m_framebuffer.samples == 1)
        return tr("covered");
    return tr("%1 of %2 samples")
        .arg(std::popcount(at.fragment.rasterCoverage & at.fragment.masks.kept()))
        .arg(m_framebuffer.samples);
}

QString Explainer::combineSummary(const Visit& at) const {
    const RenderTargetBlend& state = at.setup.state.blend.forSlot(m_focus.slot);
    if (state.logicOpEnable)
        return m_wording.name(state.logicOp);
    const std::optional<BlendPreset> preset = blendPresetOf(state);
    return preset ? presetName(*preset) : m_wording.name(state.blendOp);
}

QString Explainer::writeSummary(const Visit& at) const {
    return at.sample.outcome == Outcome::Written ? tr("written") : tr("stencil only");
}

QList<Explainer::StageResult> Explainer::stageResults(const Visit& at) const {
    const Outcome outcome = at.sample.outcome;
    const TargetSetup* target = at.setup.target(m_focus.slot);
    const Combine combine = target ? target->combine : Combine::Replace;
    QList<StageResult> results{{.title = StepKind::Coverage,
                                .passed = outcome > Outcome::Masked,
                                .summary = coverageSummary(at)}};
    if (at.setup.boundsTest) {
        const bool inside = outcome > Outcome::OutOfBounds;
        results << StageResult{.title = StepKind::Bounds,
                               .passed = inside,
                               .summary = inside ? tr("inside") : tr("outside")};
    }
    const auto addTest = [&](StepKind title, bool isOn, const Test& test) {
        results << StageResult{
            .title = title, .isOn = isOn, .passed = test.passed, .summary = testSummary(test)};
    };
    addTest(StepKind::StencilTest, at.setup.stencilTest, stencilOperands(at));
    addTest(StepKind::DepthTest, at.setup.depthTest, depthOperands(at));
    results << StageResult{.title = combine == Combine::Logic ? StepKind::Logic : StepKind::Blend,
                           .isOn = combine != Combine::Replace,
                           .summary = combineSummary(at)};
    results << StageResult{.title = StepKind::Write, .summary = writeSummary(at)};
    return results;
}

Stage Explainer::stageBox(const StageResult& result, std::span<const Step> steps, int fragment,
                          int current, int known) {
    const StepRange own = stepsIn(stageOf(result.title), steps, fragment);
    const bool reached = own.first >= 0;
    Stage box{.title = stepTitle(result.title),
              .current = reached && current >= own.first && current <= own.last,
              .step = own.first};
    const auto fragmentEnd = std::ranges::upper_bound(steps, fragment, {}, &Step::fragment);
    const bool fragmentIsOver = known >= fragmentEnd - steps.begin() - 1;

    if (!result.isOn) {
        //: A stage that is switched off.
        box.detail = tr("off");
    } else if (!reached && fragmentIsOver) {
        box.detail = tr("not reached");
    } else if (!reached || known < own.last) {
        // A stage's last step gives its verdict. Until then, the box names the step that is shown.
        const StepKind now = steps[current].kind;
        box.verdict = box.current ? Look::Current : Look::Waiting;
        box.detail = !box.current          ? tr("waiting")
                     : now == result.title ? QStringLiteral("?")
                                           : stepTitle(now);
    } else {
        // Blending and writing cannot fail, so they get their tick only once they are left behind.
        const PipelineStage stage = stageOf(result.title);
        const bool isTest = stage != PipelineStage::Combine && stage != PipelineStage::Write;
        box.verdict = !result.passed           ? Look::Failed
                      : box.current && !isTest ? Look::Current
                                               : Look::Passed;
        box.detail = result.summary;
    }
    return box;
}

QList<Stage> Explainer::stages(std::span<const Step> steps, int current, bool masked) const {
    QList<Stage> strip;
    if (m_trace.fragments.empty()) {
        for (const StepKind kind : {StepKind::Coverage, StepKind::StencilTest, StepKind::DepthTest,
                                    StepKind::Blend, StepKind::Write})
            strip << Stage{stepTitle(kind), tr("waiting")};
        return strip;
    }

    // At the end, the strip shows the last fragment that was written, or else that came here at
    // all.
    const Step& now = steps[current];
    int fragment = std::clamp(now.fragment, 0, m_trace.fragmentCount() - 1);
    while (now.kind == StepKind::Resolve && fragment > 0 &&
           m_trace.fragments[fragment].rasterCoverage == 0)
        --fragment;
    for (int each = 0; now.kind == StepKind::Resolve && each < m_trace.fragmentCount(); ++each) {
        if (m_trace.fragments[each].samples[m_focus.sample].outcome == Outcome::Written)
            fragment = each;
    }

    for (const StageResult& result : stageResults(visit(fragment)))
        strip << stageBox(result, steps, fragment, current, masked ? current - 1 : current);
    return strip;
}

} // namespace fragstack
