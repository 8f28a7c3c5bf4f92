#include "app/models/lessons/givens.h"

#include "app/course/step_wording.h"
#include "app/text/wording.h"
#include "core/course/facts.h"
#include "core/render/trace.h"

namespace fragstack {
namespace {

struct Givens {
    Q_DECLARE_TR_FUNCTIONS(Lessons)
};

struct Relevant {
    bool color, alpha, depth, stencil, secondColor;
};

Relevant relevantTo(const LessonStep& step) {
    const Aspect asked = step.prediction->measure.aspect;
    const bool color =
        step.prediction->kind == Prediction::Kind::Value && !channelsOf(asked).empty();
    const PipelineState& state = step.scene.stateOf(step.scene.draws[step.draw]);
    const RenderTargetBlend& blend = state.blend.forSlot(step.slot);
    const auto shows = [&](std::string_view view) {
        return std::ranges::count(step.shown, view) > 0;
    };
    const auto isSourceAlpha = [](Blend factor) {
        return factor == Blend::SrcAlpha || factor == Blend::InvSrcAlpha;
    };
    return {.color = color,
            .alpha = asked == Aspect::Alpha ||
                     (blend.blendEnable &&
                      (isSourceAlpha(blend.srcBlend) || isSourceAlpha(blend.destBlend))),
            .depth = color ? shows("side") || shows("depth")
                           : state.depthStencil.depthEnable || asked == Aspect::Depth,
            .stencil = !color && state.depthStencil.stencilEnable,
            .secondColor = color && blend.uses(isSecondSourceFactor)};
}

QColor swatchOf(const LessonStep& step, const Values& rgb, const Values& alpha) {
    const Target* target = step.scene.framebuffer.target(step.slot);
    if (rgb.empty() || !target)
        return Qt::transparent;
    const auto unit = [&](int c) {
        return static_cast<float>(rgb[c] / (layoutOf(target->format).isInteger() ? 255 : 1));
    };
    return ownColor({unit(0), unit(1), unit(2), alpha.empty() ? 1 : static_cast<float>(alpha[0])});
}

void add(GivenRow& row, bool wanted, const QString& label, const Values& values, int decimals = 4) {
    if (!wanted || values.empty())
        return;
    row.labels << label;
    row.values << formatNumbers(values, decimals);
}

/// One for each sample, since a question about samples turns on how they differ.
Values storedDepths(LessonStep step) {
    const Measure asked = step.prediction->measure;
    Values depths;
    for (int sample = 0; sample < step.scene.framebuffer.samples; ++sample) {
        step.sample = sample;
        std::ranges::copy(
            PixelFacts(step, step.scene)
                .stored({Aspect::Depth, asked.asCode && asked.aspect == Aspect::Depth},
                        step.prediction->firstHidden),
            std::back_inserter(depths));
    }
    return depths;
}

GivenRow pixelRow(const LessonStep& step, Relevant needs) {
    const Prediction& prediction = *step.prediction;
    const PixelFacts facts(step, step.scene);
    const auto stored = [&](Aspect aspect, bool asCode = false) {
        return facts.stored({aspect, asCode}, prediction.firstHidden);
    };
    //: A heading above what a pixel's buffers hold.
    GivenRow row{
        Givens::tr("The pixel holds"), swatchOf(step, stored(Aspect::Rgb), {}), {}, {}, true};
    add(row, needs.color, Givens::tr("Colour"), stored(Aspect::Rgb, prediction.measure.asCode));
    add(row, prediction.measure.aspect == Aspect::Alpha, Givens::tr("Alpha"),
        stored(Aspect::Alpha));
    add(row, needs.depth, Givens::tr("Depth"), storedDepths(step));
    add(row, needs.stencil, Givens::tr("Stencil"), stored(Aspect::Stencil));
    return row;
}

GivenRow drawRow(const LessonStep& step, int draw, const QString& name, Relevant needs) {
    const auto brings = [&](Aspect aspect) { return incoming(step, draw, {aspect}); };
    GivenRow row{
        name, swatchOf(step, brings(Aspect::Rgb), needs.alpha ? brings(Aspect::Alpha) : Values{})};
    add(row, needs.color, Givens::tr("Colour"), brings(Aspect::Rgb));
    if (const Color* second = step.scene.draws[draw].shader.output(1))
        //: The shader's second output, in dual-source blending.
        add(row, needs.secondColor, Givens::tr("Second colour"),
            {second->begin(), second->begin() + kAlpha});
    add(row, needs.alpha, Givens::tr("Alpha"), brings(Aspect::Alpha));
    add(row, needs.depth, Givens::tr("Depth"), brings(Aspect::Depth), 6);
    //: The stencil reference.
    add(row, needs.stencil, Givens::tr("Reference"), brings(Aspect::Stencil));
    return row;
}

} // namespace

QList<GivenRow> givensOf(const LessonStep& step, const Script& script) {
    const Relevant needs = relevantTo(step);
    const Scene named = withNames(step.scene, script.names);
    const int first = step.prediction->firstHidden;
    QList<GivenRow> rows{pixelRow(step, needs)};
    for (int draw = first; draw <= step.draw; ++draw) {
        const QString number = first == step.draw ? QString() : QString::number(rows.size()) + ". ";
        rows << drawRow(step, draw, number + drawName(named, draw), needs);
    }
    return rows;
}

QList<GivenRow> fragmentsAtPixel(const Scene& scene) {
    constexpr int kMostFragments = 5;
    QList<GivenRow> rows;
    if (scene.hasMeshes())
        return rows;
    const PixelTrace trace = tracePixel(buildGeometry(scene), scene.probePixel());
    for (const FragmentTrace& fragment : trace.fragments) {
        const auto covered = std::ranges::find_if(fragment.samples, [](const SampleTrace& each) {
            return each.outcome >= Outcome::Masked;
        });
        if (covered == fragment.samples.end())
            continue;
        GivenRow row{drawName(scene, fragment.draw), ownColor(fragment.color)};
        add(row, true, Givens::tr("Colour"), {fragment.color.begin(), fragment.color.end()});
        add(row, scene.stateOf(scene.draws[fragment.draw]).depthStencil.depthEnable,
            Givens::tr("Depth"), {covered->depth.clamped}, 6);
        rows << row;
    }
    return rows.size() > kMostFragments ? QList<GivenRow>() : rows;
}

} // namespace fragstack
