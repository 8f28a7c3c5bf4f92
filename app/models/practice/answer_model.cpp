#include "app/models/practice/answer_model.h"

#include "app/quiz/names.h"
#include "app/quiz/slip_text.h"
#include "app/quiz/state_tables.h"
#include "app/text/numbers.h"

namespace fragstack {
namespace {

using quiz::Kind;

/// There are no values before the first question.
QColor shownColor(const Values& values) {
    if (values.empty())
        return Qt::transparent;
    const auto channel = [&](int c) { return static_cast<float>(values[c]); };
    return ownColor({channel(0), channel(1), channel(2), 1});
}

} // namespace

void AnswerModel::ask(quiz::Question question) {
    m_question = std::move(question);
    m_picks = quiz::startingAnswer(m_question).picks;
    m_typed = QStringList(quiz::fieldNames(m_question).size());
    if (m_question.kind == Kind::Grid) {
        // Most of a grid often stays as it starts.
        Scene untouched = m_question.scene;
        untouched.draws.clear();
        const Values start = quiz::resultOf(untouched, m_question.reading);
        std::ranges::transform(start, m_typed.begin(),
                               [](double value) { return formatNumber(value); });
    }
    m_grading.reset();
    m_gaveUp = m_complains = false;
    // A delegate of one form cannot show a part of another.
    m_parts.assign(QList<AnswerPart>());
    refresh();
}

void AnswerModel::setWording(const Wording& wording) {
    m_wording.vocabulary = wording.vocabulary;
    refresh();
}

AnswerModel::Form AnswerModel::form() const {
    if (m_question.takesNumbers())
        return Fields;
    if (m_question.kind == Kind::Survivors)
        return Fates;
    return m_question.kind == Kind::Order ? Order : Lists;
}

int AnswerModel::columns() const {
    return m_question.onGrid() ? m_question.scene.framebuffer.width
                               : static_cast<int>(m_typed.size());
}

void AnswerModel::setInBytes(bool bytes) {
    if (committed())
        return;
    m_wording.scale = bytes ? ColorScale::Byte : ColorScale::Unit;
    refresh();
}

QString AnswerModel::complaint() const {
    const int unusable = m_complains ? firstUnusablePart() : -1;
    if (unusable < 0)
        return {};
    const AnswerPart missing = part(unusable);
    if (form() != Fields) {
        //: %1 is a fragment's or a setting's name.
        return tr("Choose an answer for %1.").arg(missing.label);
    }
    if (missing.typed.trimmed().isEmpty()) {
        //: %1 is a field's label, such as G.
        return tr("Type a number for %1.").arg(missing.label);
    }
    return tr("“%1” is not a number. Write it like 0.25, 1/4 or 25%.").arg(missing.typed.trimmed());
}

int AnswerModel::verdict() const {
    if (!m_grading || m_gaveUp)
        return Look::None;
    return m_grading->right ? Look::Passed : Look::Failed;
}

QString AnswerModel::headline() const {
    if (!m_grading)
        return {};
    if (m_gaveUp)
        return tr("Here is the answer");
    if (m_grading->right) {
        //: Said of an answer: it is correct.
        return tr("Right");
    }
    if (!m_grading->misreading)
        return tr("Not quite");
    //: %1 is the rule that the student missed, such as "Alpha has its own equation".
    return tr("Not quite. %1.")
        .arg(misconceptionTitle(m_grading->misreading->misconception(), m_wording));
}

QString AnswerModel::feedback() const {
    if (!m_grading)
        return {};
    const QString solution = quiz::answerText(m_question, m_question.solution, m_wording);
    if (m_gaveUp)
        return solution;
    const QString text = quiz::feedbackText(m_question, answer(), *m_grading, m_wording);
    if (m_grading->right || !m_question.hasGoal())
        return text;
    //: An order or some settings follow on the next line.
    return text + "\n\n" + tr("One answer that works:") + u'\n' + solution;
}

QColor AnswerModel::givenColor() const {
    if (m_gaveUp || m_question.reading.quantity != Quantity::PixelColor)
        return Qt::transparent;
    if (m_question.hasGoal() && m_grading)
        return shownColor(m_grading->result);
    return asksColor() && firstUnusablePart() < 0 ? shownColor(answer().numbers) : Qt::transparent;
}

QColor AnswerModel::rightColor() const {
    const bool known = m_question.hasGoal() || (asksColor() && committed());
    return known && m_question.reading.quantity == Quantity::PixelColor
               ? shownColor(m_question.result)
               : Qt::transparent;
}

void AnswerModel::type(int part, const QString& text) {
    if (committed() || part < 0 || part >= m_typed.size())
        return;
    m_typed[part] = text;
    m_complains = false;
    refresh();
}

void AnswerModel::pick(int part, int option) {
    if (committed() || form() == Order || part < 0 || part >= std::ssize(m_picks) || option < 0 ||
        option >= this->part(part).options.size())
        return;
    m_picks[part] = option;
    m_complains = false;
    refresh();
}

void AnswerModel::move(int from, int to) {
    if (committed() || form() != Order || std::min(from, to) < 0 ||
        std::max(from, to) >= std::ssize(m_picks))
        return;
    const int moved = m_picks[from];
    m_picks.erase(m_picks.begin() + from);
    m_picks.insert(m_picks.begin() + to, moved);
    refresh();
    Q_EMIT wantsFocus(to);
}

void AnswerModel::check() {
    if (committed())
        return;
    const int unusable = firstUnusablePart();
    m_complains = unusable >= 0;
    if (!m_complains)
        m_grading = quiz::grade(m_question, answer());
    refresh();
    if (m_complains)
        Q_EMIT wantsFocus(unusable);
    else
        Q_EMIT graded();
}

void AnswerModel::giveUp() {
    if (committed())
        return;
    m_gaveUp = true;
    m_complains = false;
    m_picks = m_question.solution.picks;
    for (qsizetype i = 0; i < m_typed.size(); ++i)
        m_typed[i] = valuesText({m_question.result[i]}, m_question.reading.quantity, m_wording);
    m_grading = quiz::grade(m_question, m_question.solution);
    refresh();
    Q_EMIT graded();
}

int AnswerModel::firstUnusablePart() const {
    for (int i = 0; i < m_typed.size(); ++i) {
        if (!quiz::parseField(m_question, m_typed[i], m_wording.scale))
            return i;
    }
    const auto open = std::ranges::find(m_picks, -1);
    return open == m_picks.end() ? -1 : static_cast<int>(open - m_picks.begin());
}

quiz::Answer AnswerModel::answer() const {
    quiz::Answer given{.picks = m_picks};
    for (const QString& text : m_typed)
        given.numbers.push_back(quiz::parseField(m_question, text, m_wording.scale).value_or(0));
    return given;
}

AnswerPart AnswerModel::part(int index) const {
    AnswerPart row;
    if (m_grading && !m_gaveUp && !m_question.hasGoal())
        row.verdict = m_grading->partsRight[index] ? Look::Passed : Look::Failed;
    const bool corrects = row.verdict == Look::Failed;
    if (form() == Fields) {
        row.label = quiz::fieldNames(m_question).at(index);
        row.typed = m_typed[index];
        if (corrects)
            row.detail =
                valuesText({m_question.result[index]}, m_question.reading.quantity, m_wording);
        return row;
    }
    row.pick = m_picks[index];
    if (form() == Lists) {
        row.label = quiz::blankName(m_question, m_question.blanks[index]);
        row.options = quiz::optionTexts(m_question, m_question.blanks[index], m_wording);
        return row;
    }
    const int drawIndex = form() == Order ? row.pick : index;
    const Draw& draw = m_question.scene.draws[drawIndex];
    const quiz::StagesUsed uses = quiz::stagesUsed(m_question);
    row.label = drawName(m_question.scene, drawIndex);
    if (uses.color)
        row.swatch = ownColor(draw.mainColor());
    for (const Outcome fate : m_question.fates)
        row.options << quiz::fateName(fate);
    if (corrects) {
        row.detail = row.options[m_question.solution.picks[index]];
    } else if (form() == Order) {
        row.detail =
            uses.depth ? tr("depth %1, alpha %2")
                             .arg(formatNumber(draw.depth), formatNumber(draw.mainColor()[kAlpha]))
                       //: %1 is a letter.
                       : tr("state %1").arg(toQString(draw.stateName));
    }
    return row;
}

void AnswerModel::refresh() {
    QList<AnswerPart> rows;
    for (int i = 0; i < m_typed.size() + std::ssize(m_picks); ++i)
        rows << part(i);
    Q_EMIT changed();
    m_parts.assign(rows);
}

} // namespace fragstack
