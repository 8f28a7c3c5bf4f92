// What the player shows of a step, in the current language.
#include "app/course/step_wording.h"
#include "app/models/lessons/lesson_player.h"
#include "app/models/shell/preferences.h"
#include "app/progress/progress_store.h"
#include "app/quiz/slip_text.h"
#include "app/text/api_names.h"
#include "app/text/language.h"
#include "core/course/prediction.h"

namespace fragstack {
namespace {

/// The text has to call a setting what its control calls it.
QString named(const QString& text, const Session& session) {
    return withApiNames(text, session.preferences().wording().vocabulary);
}

} // namespace

void LessonPlayer::describe() {
    const Section& section = *script().find(toQString(step().id));
    const ValueSource values = valuesOf(step());
    m_stepTitle = named(section.title, m_session);
    m_text = toRichText(named(section.text.markdown, m_session), values);
    m_hints.clear();
    for (const Passage& hint : section.hints.mid(0, attempt().done ? 0 : attempt().hints))
        m_hints += toRichText(named(hint.markdown, m_session), values);
    m_hasHint = !attempt().done && attempt().hints < section.hints.size();
    m_inQuiz = step().inQuiz;
    m_hasGoal = step().goal.has_value();
    m_fields = step().prediction ? fieldLabels(*step().prediction) : QStringList();
    describeLesson();
    describeVerdict(section);
    m_givens.assign(hidesDraws() ? givensOf(step(), script()) : QList<GivenRow>());
    Q_EMIT changed();
}

void LessonPlayer::describeLesson() {
    m_title = script().title;
    const QString shown = m_folder->languageFor(m_language);
    m_languageNote.clear();
    if (shown != m_language)
        //: %1 is a language's own name, such as English.
        m_languageNote = tr("This lesson has not been translated into your language. It is shown "
                            "in: %1")
                             .arg(languageName(shown));

    const QMap<QString, StepRecord> done = m_progress.lesson(m_key).steps;
    QList<LessonStepRow> rows;
    int asked = 0;
    int right = 0;
    for (const LessonStep& each : m_folder->lesson.steps) {
        const int index = static_cast<int>(rows.size());
        rows << LessonStepRow{script().find(toQString(each.id))->title,
                              done.contains(m_stepIds[index])};
        asked += each.inQuiz && m_attempts[index].done ? 1 : 0;
        right += each.inQuiz && m_attempts[index].right ? 1 : 0;
    }
    m_steps.assign(rows);
    m_stepsLeft = static_cast<int>(std::ranges::count(rows, false, &LessonStepRow::done));
    m_quizResult = asked == 0 ? QString() : tr("Quiz: %1 of %2 right").arg(right).arg(asked);
}

void LessonPlayer::describeVerdict(const Section& section) {
    const Attempt& made = attempt();
    const std::optional<Prediction>& prediction = step().prediction;
    const Values right = prediction && made.done ? rightAnswer(step()) : Values{};
    QList<LessonChoiceRow> rows;
    for (const QString& label : prediction ? choiceLabels(step(), script()) : QStringList()) {
        const Values position{static_cast<double>(rows.size())};
        const bool namesADraw = prediction->kind == Prediction::Kind::Winner;
        rows << LessonChoiceRow{namesADraw ? label : named(label, m_session),
                                position == right         ? Look::Passed
                                : position == made.answer ? Look::Failed
                                                          : Look::Waiting};
    }
    m_choices.assign(rows);

    m_headline.clear();
    m_slip.clear();
    m_explanation = made.done ? toRichText(named(section.why.markdown, m_session), valuesOf(step()))
                              : QString();
    if (!made.done) {
        m_verdict = prediction || step().goal ? Look::Waiting : Look::Off;
        return;
    }
    m_verdict = made.right || step().goal ? Look::Passed : Look::Failed;
    if (step().goal) {
        m_headline = made.right ? tr("Goal reached") : tr("Here is one solution");
    } else if (made.right) {
        //: The student's answer is correct.
        m_headline = tr("That is right");
    } else {
        //: %1 is a number, or a colour's numbers.
        m_headline = prediction->isTyped() ? tr("The answer is %1").arg(formatNumbers(right))
                                           //: The student's answer is wrong.
                                           : tr("Not quite");
        if (std::optional<Misreading> slip = slipBehind(step(), made.answer)) {
            slip->scene = namedScene(slip->scene);
            m_slip = slipText(namedScene(step().scene), *slip, step().focus(),
                              {.vocabulary = m_session.preferences().wording().vocabulary});
        }
    }
}

} // namespace fragstack
