// A fragment's way in a few words: the stage strip and the history's summaries.
#include "app/text/explainer.h"

#include <bit>

namespace fragstack {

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

QList<Stage> Explainer::stages(std::span<const Step> steps, int current, bool masked) const {
    const int known = masked ? current - 1 : current;
    const Step& now = steps[current];
    if (m_trace.fragments.empty()) {
        QList<Stage> idle;
        for (const StepKind kind : {StepKind::Coverage, StepKind::StencilTest, StepKind::DepthTest,
                                    StepKind::Blend, StepKind::Write})
            idle << Stage{stepTitle(kind), tr("waiting")};
        return idle;
    }
    int fragment = std::clamp(now.fragment, 0, m_trace.fragmentCount() - 1);
    // At the end, the strip shows the last fragment that came here at all.
    while (now.kind == StepKind::Resolve && fragment > 0 &&
           m_trace.fragments[fragment].rasterCoverage == 0)
        --fragment;
    const Visit at = visit(fragment);
    const auto [first, end] = std::ranges::equal_range(steps, fragment, {}, &Step::fragment);
    const int lastStep = static_cast<int>(end - steps.begin()) - 1;

    // A box stands for the steps from `from` to `to`. The last of them gives its verdict.
    const auto box = [&, first = first](StepKind title, StepKind from, StepKind to, bool isOn,
                                        bool passed, const auto& summary) {
        Stage stage{stepTitle(title)};
        int decidedAt = -1;
        for (int i = static_cast<int>(first - steps.begin()); i <= lastStep; ++i) {
            if (steps[i].kind >= from && steps[i].kind <= to) {
                stage.step = stage.step < 0 ? i : stage.step;
                decidedAt = i;
            }
        }
        stage.current = stage.step >= 0 && current >= stage.step && current <= decidedAt;
        if (!isOn) {
            //: A stage that is switched off.
            stage.detail = tr("off");
        } else if (stage.step < 0 && known >= lastStep) {
            stage.detail = tr("not reached");
        } else if (stage.step < 0 || known < decidedAt) {
            stage.verdict = stage.current ? Look::Current : Look::Waiting;
            stage.detail = !stage.current      ? tr("waiting")
                           : now.kind == title ? QStringLiteral("?")
                                               : stepTitle(now.kind);
        } else {
            const bool isTest = to <= StepKind::DepthTest;
            stage.verdict = !passed                    ? Look::Failed
                            : stage.current && !isTest ? Look::Current
                                                       : Look::Passed;
            stage.detail = summary();
        }
        return stage;
    };

    using enum StepKind;
    const Outcome outcome = at.sample.outcome;
    const TargetSetup* target = at.setup.target(m_focus.slot);
    const Combine combine = target ? target->combine : Combine::Replace;
    QList<Stage> strip{box(Coverage, Coverage, Coverage, true, outcome > Outcome::Masked,
                           [&] { return coverageSummary(at); })};
    if (at.setup.boundsTest)
        strip << box(Bounds, Bounds, Bounds, true, outcome > Outcome::OutOfBounds,
                     [&] { return outcome > Outcome::OutOfBounds ? tr("inside") : tr("outside"); });
    strip << box(StencilTest, StencilTest, StencilTest, at.setup.stencilTest,
                 outcome > Outcome::StencilFailed,
                 [&] { return testSummary(stencilOperands(at)); });
    strip << box(DepthTest, DepthValue, DepthTest, at.setup.depthTest,
                 outcome > Outcome::DepthFailed, [&] { return testSummary(depthOperands(at)); });
    strip << box(combine == Combine::Logic ? Logic : Blend, BlendInputs, Logic,
                 combine != Combine::Replace, true, [&] { return combineSummary(at); });
    strip << box(Write, Convert, Write, true, true, [&] { return writeSummary(at); });
    return strip;
}

} // namespace fragstack
