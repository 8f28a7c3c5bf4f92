#include "app/quiz/answers.h"

#include "app/quiz/names.h"
#include "app/quiz/slip_text.h"
#include "app/text/explainer.h"
#include "app/text/numbers.h"

#include <set>

namespace fragstack::quiz {
namespace {

struct Answers {
    Q_DECLARE_TR_FUNCTIONS(Answers)
};

QString pixelText(Pixel pixel) {
    return QStringLiteral("(%1, %2)").arg(pixel.x).arg(pixel.y);
}

QString labelled(const QString& label, const QString& text) {
    //: A label and its value, such as "Depth test: LESS".
    return Answers::tr("%1: %2").arg(label, text);
}

/// A grid's rows are set apart by slashes.
QString resultText(const Question& question, const Values& values, const Wording& wording) {
    if (!question.onGrid())
        return valuesText(values, question.reading.quantity,
                          question.tolerance() == 0 ? Wording{} : wording);
    QStringList rows;
    const int width = question.scene.framebuffer.width;
    for (auto row = values.begin(); row != values.end(); row += width)
        rows << valuesText(Values(row, row + width), question.reading.quantity);
    return rows.join(u" / ");
}

/// The values to compare in feedback: on a grid, those of the pixel that the grading follows.
QString followedText(const Question& question, const Grading& grading, const Values& values,
                     const Wording& wording) {
    if (!question.onGrid())
        return resultText(question, values, wording);
    const Pixel pixel = grading.scene.probePixel();
    return formatNumber(values[pixel.y * question.scene.framebuffer.width + pixel.x]);
}

QString wrongAnswerText(const Question& question, const Answer& answer, const Grading& grading,
                        const Wording& wording) {
    const QString right = followedText(question, grading, question.result, wording);
    const QString slip = grading.misreading
                             ? slipText(grading.scene, *grading.misreading, grading.focus, wording)
                             : QString();
    if (question.hasGoal()) {
        const QString reached = followedText(question, grading, grading.result, wording);
        //: %1 and %2 are results. %3 is empty, or whole sentences on the likely slip.
        return Answers::tr("Your answer gives %1, but the goal is %2. %3")
            .arg(reached, right, slip)
            .trimmed();
    }
    if (question.kind == Kind::Survivors) {
        if (grading.misreading)
            return slip;
        const auto wrong = std::find(grading.partsRight.begin(), grading.partsRight.end(), false);
        //: %1 is a fragment's name.
        return Answers::tr("Your answer first goes wrong at %1.")
            .arg(drawName(question.scene, static_cast<int>(wrong - grading.partsRight.begin())));
    }
    const QString given = followedText(question, grading, answer.numbers, wording);
    if (grading.misreading)
        return slipFeedback(grading.scene, *grading.misreading, given, right, grading.focus,
                            wording);
    return Answers::tr("You gave %1, but the result is %2.").arg(given, right);
}

void addWorkedSteps(const Scene& scene, const Geometry& geometry, const PixelTrace& trace,
                    Focus focus, const QString& place, const Wording& wording,
                    QList<WorkedStep>& worked) {
    const Explainer explainer(scene, geometry, trace, focus, wording);
    for (const Step& step : listSteps(geometry, trace, focus)) {
        if (step.kind == StepKind::Start || step.kind == StepKind::Resolve)
            continue;
        const FragmentTrace& fragment = trace.fragments[step.fragment];
        if (step.kind == StepKind::Coverage &&
            fragment.samples[focus.sample].outcome != Outcome::Masked)
            continue;
        worked << WorkedStep{
            place + labelled(drawName(scene, fragment.draw), Explainer::stepTitle(step.kind)),
            explainer.explain(step)};
    }
}

} // namespace

QStringList fieldNames(const Question& question) {
    QStringList names;
    const int width = question.scene.framebuffer.width;
    for (int i = 0; question.takesNumbers() && i < std::ssize(question.result); ++i) {
        if (question.kind == Kind::Grid)
            names << pixelText({i % width, i / width});
        else if (question.kind == Kind::FinalColor)
            names << channelLetter(i);
        else
            names << (question.kind == Kind::FinalDepth ? Answers::tr("Depth")
                                                        : Answers::tr("Stencil"));
    }
    return names;
}

std::optional<double> parseField(const Question& question, const QString& text, ColorScale scale) {
    const std::optional<double> number = parseNumber(text);
    const bool inBytes = scale != ColorScale::Unit && question.kind == Kind::FinalColor &&
                         question.tolerance() > 0 && !isShare(text);
    return number && inBytes ? std::optional(*number / 255) : number;
}

QString answerText(const Question& question, const Answer& answer, const Wording& wording) {
    if (question.takesNumbers())
        return resultText(question, answer.numbers, wording);
    const Answer start = startingAnswer(question);
    QStringList parts;
    for (int i = 0; i < std::ssize(answer.picks); ++i) {
        const int pick = answer.picks[i];
        if (question.kind == Kind::Order)
            parts << drawName(question.scene, pick);
        else if (question.kind == Kind::Survivors)
            parts << labelled(drawName(question.scene, i), fateName(question.fates[pick]));
        else if (pick != start.picks[i])
            parts << labelled(blankName(question, question.blanks[i]),
                              optionTexts(question, question.blanks[i], wording).at(pick));
    }
    return parts.isEmpty() ? Answers::tr("No change")
                           : parts.join(question.kind == Kind::Order ? u", " : u"; ");
}

QString feedbackText(const Question& question, const Answer& answer, const Grading& grading,
                     const Wording& wording) {
    if (grading.opaqueComesLate)
        return Answers::tr("This order gives the result here. A renderer still draws everything "
                           "opaque first, and then the translucent fragments from back to front, "
                           "because that order works at every pixel.");
    if (grading.right && question.hasGoal())
        return Answers::tr("Your answer gives the result.");
    if (grading.right)
        return Answers::tr("The answer is %1.")
            .arg(answerText(question, question.solution, wording));
    const QString text = wrongAnswerText(question, answer, grading, wording);
    if (!question.onGrid())
        return text;
    //: %1 is a pixel, such as (2, 0), and %2 whole sentences about it.
    return Answers::tr("Look at pixel %1. %2").arg(pixelText(grading.scene.probePixel()), text);
}

QList<WorkedStep> workedSteps(const Question& question, const Wording& wording) {
    const Scene scene = sceneWith(question, question.solution);
    const Geometry geometry = buildGeometry(scene);
    const Framebuffer& framebuffer = scene.framebuffer;
    const bool resolves = framebuffer.samples > 1 && !question.reading.sample;
    QList<WorkedStep> worked;
    std::set<std::vector<std::uint32_t>> histories;
    for (int index = 0; index < framebuffer.bounds().area(); ++index) {
        const Pixel pixel{index % framebuffer.width, index / framebuffer.width};
        const PixelTrace trace = tracePixel(geometry, pixel);
        std::vector<std::uint32_t> history{trace.start.stencil};
        for (const FragmentTrace& fragment : trace.fragments)
            history.push_back(fragment.rasterCoverage);
        if (!histories.insert(history).second)
            continue;
        Focus focus = question.reading.focus();
        if (!resolves) {
            const QString place = question.onGrid() ? pixelText(pixel) + " · " : QString();
            addWorkedSteps(scene, geometry, trace, focus, place, wording, worked);
            continue;
        }
        for (focus.sample = 0; focus.sample < framebuffer.samples; ++focus.sample)
            addWorkedSteps(scene, geometry, trace, focus,
                           Answers::tr("Sample %1").arg(focus.sample) + " · ", wording, worked);
        focus.sample = 0;
        worked << WorkedStep{Explainer::stepTitle(StepKind::Resolve),
                             Explainer(scene, geometry, trace, focus, wording)
                                 .explain(listSteps(geometry, trace, focus).back())};
    }
    return worked;
}

} // namespace fragstack::quiz
