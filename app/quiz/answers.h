#pragma once

#include "app/text/explanation.h"
#include "app/text/wording.h"
#include "core/quiz/grading.h"

// Answers on their way in from the keyboard, and on their way out as plain text.
namespace fragstack::quiz {

/// A label for each of Answer::numbers: "R", "G" and "B", "Depth", or a pixel's "(x, y)".
QStringList fieldNames(const Question& question);

/// Reads what parseNumber() reads. A colour on the Byte or Hex scale is divided by 255, unless it
/// is a fraction or a percentage, which mean the same on every scale.
std::optional<double> parseField(const Question& question, const QString& text,
                                 ColorScale scale = ColorScale::Unit);

/// A complete answer on one line, such as "f3, f4, f2, f1". For Mend it lists only what changes.
QString answerText(const Question& question, const Answer& answer, const Wording& wording = {});

/// What to tell the student about a complete answer. It names a cause only if the grading has one.
QString feedbackText(const Question& question, const Answer& answer, const Grading& grading,
                     const Wording& wording = {});

struct WorkedStep {
    /// Such as "f2: Depth test". On a grid it starts with the pixel.
    QString title;
    Explanation explanation;
};

/// The way to the solution, without the steps that only say that a fragment covers the pixel. A
/// grid gives it for one pixel of each different history, and a resolved colour for each sample.
QList<WorkedStep> workedSteps(const Question& question, const Wording& wording = {});

} // namespace fragstack::quiz
