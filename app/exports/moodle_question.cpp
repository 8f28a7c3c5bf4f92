#include "app/exports/moodle_question.h"

#include "app/exports/html.h"
#include "app/quiz/names.h"
#include "app/quiz/slip_text.h"
#include "core/quiz/choices.h"

#include <cmath>

namespace fragstack {
namespace {

using namespace quiz;
using Option = MoodleQuestion::Option;

/// Digits, a point and an ASCII minus: in GIFT, anything else matches every answer.
QString plainNumber(double value, int decimals = 4) {
    QString text = QString::number(value, 'f', decimals);
    while (text.endsWith(u'0'))
        text.chop(1);
    if (text.endsWith(u'.'))
        text.chop(1);
    return text == u"-0" ? "0" : text;
}

QString toleranceText(const Question& question) {
    return plainNumber(question.tolerance(), 6);
}

QString feedbackOn(const Question& question, const Answer& answer, const Wording& wording) {
    return html::escape(feedbackText(question, answer, grade(question, answer), wording));
}

/// For one field, which cannot know what the student put in the others.
QString slipOf(const Question& question, const Mistake& mistake, const Wording& wording) {
    const Grading grading = grade(question, mistake.answer);
    return html::escape(grading.misreading && !question.onGrid()
                            ? slipText(grading.scene, *grading.misreading, grading.focus, wording)
                            : misconceptionTitle(misconceptionOf(mistake.slip), wording));
}

/// The right number, then each different wrong one that a slip leads to.
QList<Option> numberOptions(const Question& question, int field, const QStringList& feedback) {
    Values listed{question.solution.numbers[field]};
    QList<Option> options{{plainNumber(listed[0]), true}};
    for (qsizetype i = 0; i < feedback.size(); ++i) {
        const double number = question.mistakes[i].answer.numbers[field];
        if (std::isfinite(number) && std::ranges::none_of(listed, [&](double other) {
                return agree({number}, {other}, question.tolerance());
            })) {
            listed.push_back(number);
            options << Option{plainNumber(number), false, feedback[i]};
        }
    }
    return options;
}

QList<Option> fateOptions(const Question& question, int draw, const QStringList& feedback) {
    QList<Option> options;
    for (const Outcome fate : question.fates)
        options << Option{html::escape(fateName(fate))};
    options[question.solution.picks[draw]].right = true;
    for (qsizetype i = 0; i < feedback.size(); ++i) {
        Option& option = options[question.mistakes[i].answer.picks[draw]];
        if (!option.right && option.feedback.isEmpty())
            option.feedback = feedback[i];
    }
    return options;
}

/// Moodle decodes a field's texts once and then shows them as HTML, so they are escaped again.
QString clozeField(const Question& question, int field, const QStringList& feedback) {
    const bool numbers = question.takesNumbers();
    QStringList alternatives;
    for (const Option& option : numbers ? numberOptions(question, field, feedback)
                                        : fateOptions(question, field, feedback)) {
        const auto again = [](QString text) { return text.replace(u'&', "&amp;"); };
        alternatives << (option.right ? "=" : "%0%") + again(option.text) +
                            (numbers ? u':' + toleranceText(question) : QString()) +
                            (option.feedback.isEmpty() ? QString() : u'#' + again(option.feedback));
    }
    return (numbers ? "{1:NUMERICAL:" : "{1:MULTICHOICE:") + alternatives.join(u'~') + u'}';
}

void addAnswers(const Question& question, const Wording& wording, MoodleQuestion& out) {
    if (out.type == MoodleQuestion::MultipleChoice) {
        const Choices choices = choicesFor(question);
        for (const Answer& option : choices.options)
            out.options << Option{html::answer(question, option, wording),
                                  out.options.size() == choices.right,
                                  feedbackOn(question, option, wording)};
        return;
    }
    if (question.takesNumbers())
        out.text += html::paragraph(answerFormat(question));
    QStringList feedback;
    for (const Mistake& mistake : question.mistakes)
        feedback << (out.type == MoodleQuestion::Cloze
                         ? slipOf(question, mistake, wording)
                         : feedbackOn(question, mistake.answer, wording));
    if (out.type == MoodleQuestion::Numerical) {
        out.options = numberOptions(question, 0, feedback);
        out.tolerance = toleranceText(question);
        return;
    }
    int field = 0;
    out.text += html::table(html::answerForm(question), [&](const Cell& cell) {
        return cell.role == Look::Result ? clozeField(question, field++, feedback)
                                         : html::escape(cell.text);
    });
}

MoodleQuestion toMoodle(const Question& question, const ExportRequest& request) {
    const Wording wording{request.wording.vocabulary};
    MoodleQuestion out{.type = moodleTypeOf(question, request.format),
                       .name = html::escape(questionTitle(question))};
    const Prompt prompt = promptFor(question, wording);
    for (const PromptBlock& block : prompt.given)
        out.text += html::block(block);
    out.text +=
        "<p><b>" + html::escape(prompt.task.text) + "</b></p>" + html::table(prompt.task.table);
    addAnswers(question, wording, out);
    int index = 0;
    for (const WorkedStep& step : workedSteps(question, wording))
        out.generalFeedback += html::step(index++, step);
    return out;
}

/// A slash parts a category from its parent, unless it is doubled.
QString categoryOf(const ExportRequest& request, int position) {
    QString title = titleOf(request).replace(u'/', "//");
    title.removeIf([](QChar letter) {
        return letter.category() == QChar::Other_Control || letter.isNonCharacter();
    });
    return "Fragstack · " + title + " · " + QString::number(request.seed) + u'/' +
           questionName(position);
}

} // namespace

MoodleQuestion::Type moodleTypeOf(const Question& question, ExportFormat format) {
    // Moodle's fields are graded one by one, so they cannot accept every right order or state.
    if (question.hasGoal() ||
        !std::ranges::all_of(question.solution.numbers, [](double x) { return std::isfinite(x); }))
        return MoodleQuestion::MultipleChoice;
    if (question.kind == Kind::FinalDepth || question.kind == Kind::FinalStencil)
        return MoodleQuestion::Numerical;
    return format == ExportFormat::Gift ? MoodleQuestion::MultipleChoice : MoodleQuestion::Cloze;
}

QList<MoodleQuestion> moodleQuestions(const ExportRequest& request, const Variants& variants,
                                      const Tick& tick) {
    QList<MoodleQuestion> questions;
    for (int position = 0; position < request.count; ++position) {
        const qsizetype first = questions.size();
        for (const std::vector<Question>& variant : variants) {
            // The teacher's own question has no variants.
            if (questions.size() == first || variant[position].code)
                questions << toMoodle(variant[position], request);
            tick();
        }
        if (variants.size() > 1)
            questions[first].category = categoryOf(request, position);
    }
    return questions;
}

} // namespace fragstack
