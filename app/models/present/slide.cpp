#include "app/models/present/slide.h"

#include "app/course/step_wording.h"
#include "app/models/lessons/step_controls.h"
#include "app/text/api_names.h"
#include "app/text/language.h"
#include "core/course/prediction.h"

namespace fragstack {
namespace {

void addPrediction(Slide& slide, const LessonStep& step, const Script& script,
                   const Wording& wording) {
    const Prediction& prediction = *step.prediction;
    slide.question = withNames(sceneBeforeAnswer(step), script.names);
    if (prediction.firstHidden < step.scene.drawCount())
        slide.givens = givensOf(step, script);
    for (const QString& label : choiceLabels(step, script))
        slide.choices << (prediction.kind == Prediction::Kind::Winner
                              ? label
                              : withApiNames(label, wording.vocabulary));
    const Values right = rightAnswer(step);
    if (prediction.isTyped())
        slide.answer = LessonPlayer::tr("The answer is %1").arg(formatNumbers(right));
    else if (!right.empty())
        slide.rightChoice = static_cast<int>(right[0]);
}

} // namespace

Slide slideOf(const LessonFolder& folder, int index, const Wording& wording) {
    const LessonStep& step = folder.lesson.steps[index];
    const Script& script = folder.scriptFor(currentLanguage());
    const Section& section = *script.find(toQString(step.id));
    const auto rich = [&](const Passage& passage) {
        return toRichText(withApiNames(passage.markdown, wording.vocabulary), valuesOf(step));
    };
    const int panels = panelsOf(step);
    const bool fromStart = step.opensAt == StepKind::Start;
    Slide slide{.title = withApiNames(section.title, wording.vocabulary),
                .text = rich(section.text),
                .why = rich(section.why),
                .scene = withNames(step.goal ? step.goal->solution : step.scene, script.names),
                .focus = step.focus(),
                .diagram = diagramOf(step),
                .draw = step.draw,
                .opensAt = step.opensAt,
                .isGoal = step.goal.has_value()};
    if (const QList<View::Kind> views = viewsOf(step); !views.isEmpty())
        slide.views = views;
    if ((panels & LessonPlayer::Card) != 0)
        slide.trace = Slide::OneStep;
    if (!step.goal && (fromStart || (step.opensAt && (panels & LessonPlayer::Stepper) != 0)))
        slide.trace = Slide::AllSteps;

    if (step.prediction)
        addPrediction(slide, step, script, wording);
    if (step.goal)
        slide.question = withNames(step.scene, script.names);
    if (fromStart && !step.prediction)
        slide.givens = fragmentsAtPixel(slide.scene);
    return slide;
}

Slide slideOf(const GalleryEntry& entry, const Wording& wording) {
    const Scene scene = galleryScene(entry.id);
    const QString summary = withApiNames(entry.summary, wording.vocabulary).toHtmlEscaped();
    return {.title = entry.title,
            .text = summary,
            .why = summary,
            .scene = scene,
            .givens = fragmentsAtPixel(scene),
            .views = entry.views,
            .focus = {.slot = scene.framebuffer.firstBoundSlot()},
            .opensAt = StepKind::Start,
            .trace = Slide::AllSteps,
            .isBare = true};
}

Slide slideOf(const Session& workbench) {
    return {.title = workbench.title(),
            .scene = workbench.scene(),
            .givens = fragmentsAtPixel(workbench.scene()),
            .views = workbench.views(),
            .focus = workbench.analysis()->focus,
            .opensAt = StepKind::Start,
            .trace = Slide::AllSteps,
            .isBare = true};
}

} // namespace fragstack
