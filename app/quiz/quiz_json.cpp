#include "app/quiz/quiz_json.h"

#include "app/quiz/answers.h"
#include "app/quiz/names.h"
#include "app/quiz/prompt.h"
#include "core/scene/writer.h"

namespace fragstack::quiz {
namespace {

JsonOutput numberJson(const Question& question, double value) {
    if (question.reading.quantity == Quantity::Stencil)
        return static_cast<int>(value);
    return value;
}

/// One number, a colour, or a grid's rows.
JsonOutput valuesJson(const Question& question, const Values& values) {
    if (values.size() == 1)
        return numberJson(question, values[0]);
    if (!question.onGrid())
        return JsonOutput::listOf(values);
    JsonOutput rows = JsonOutput::list();
    const Framebuffer& framebuffer = question.scene.framebuffer;
    for (int y = 0; y < framebuffer.height; ++y) {
        JsonOutput row = JsonOutput::list();
        for (int x = 0; x < framebuffer.width; ++x)
            row.add(numberJson(question, values[y * framebuffer.width + x]));
        rows.add(std::move(row));
    }
    return rows;
}

std::string_view fateId(Outcome outcome) {
    if (outcome == Outcome::Written)
        return "survives";
    return outcome == Outcome::StencilFailed ? "fails-stencil" : "fails-depth";
}

JsonOutput answerJson(const Question& question, const Answer& answer, const Wording& wording) {
    if (question.takesNumbers())
        return valuesJson(question, answer.numbers);
    JsonOutput parts = JsonOutput::list();
    for (std::size_t i = 0; i < answer.picks.size(); ++i) {
        const int pick = answer.picks[i];
        if (question.kind == Kind::Order)
            parts.add(question.scene.draws[pick].name);
        else if (question.kind == Kind::Survivors)
            parts.add(fateId(question.fates[pick]));
        else
            parts.add(optionTexts(question, question.blanks[i], wording).at(pick).toStdString());
    }
    return parts;
}

JsonOutput blanksJson(const Question& question, const Wording& wording) {
    JsonOutput blanks = JsonOutput::list();
    for (const Blank& blank : question.blanks) {
        JsonOutput options = JsonOutput::list();
        for (const QString& option : optionTexts(question, blank, wording))
            options.add(option.toStdString());
        blanks.add(JsonOutput::object()
                       .set("name", blankName(question, blank).toStdString())
                       .set("options", std::move(options)));
    }
    return blanks;
}

/// It must stand alone, so it also says what the window's fields and lists would.
QString wholePrompt(const Question& question, const Wording& wording) {
    QStringList lines{plainText(promptFor(question, wording)), answerFormat(question)};
    for (const Blank& blank : question.blanks)
        lines << blankName(question, blank) + ": " +
                     optionTexts(question, blank, wording).join(u" / ");
    lines.removeAll(QString());
    return lines.join(u'\n');
}

JsonOutput questionJson(const Question& question, const Wording& wording) {
    JsonOutput out = JsonOutput::object();
    out.set("topic", idOf(question.topic));
    if (question.code)
        out.set("level", question.code->level).set("code", toText(*question.code));
    out.set("prompt", wholePrompt(question, wording).toStdString());
    out.set("scene", fragstack::toJson(question.scene));
    out.set("asks", idOf(question.kind));
    if (question.reading.slot != 0)
        out.set("target", question.reading.slot);
    if (question.reading.sample)
        out.set("sample", *question.reading.sample);
    if (question.hasGoal())
        out.set("goal", valuesJson(question, question.result));
    if (!question.blanks.empty())
        out.set("blanks", blanksJson(question, wording));
    out.set("answer", answerJson(question, question.solution, wording));
    JsonOutput mistakes = JsonOutput::list();
    for (const auto& [slip, answer] : question.mistakes) {
        const QString feedback = feedbackText(question, answer, grade(question, answer), wording);
        mistakes.add(JsonOutput::object()
                         .set("id", idOf(misconceptionOf(slip)))
                         .set("answer", answerJson(question, answer, wording))
                         .set("feedback", feedback.toStdString()));
    }
    return out.set("mistakes", std::move(mistakes));
}

} // namespace

JsonOutput toJson(const std::vector<Question>& quiz, const Wording& wording) {
    JsonOutput list = JsonOutput::list();
    for (const Question& question : quiz)
        list.add(questionJson(question, wording));
    return list;
}

} // namespace fragstack::quiz
