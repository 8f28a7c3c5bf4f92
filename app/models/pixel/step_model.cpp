#include "app/models/pixel/step_model.h"

namespace fragstack {
namespace {

void hideAnswers(Explanation& explanation) {
    explanation.headline = explanation.question;
    explanation.note.clear();
    for (CellRow& row : explanation.table) {
        for (Cell& cell : row) {
            if (cell.answer)
                cell = {.text = "?", .role = Look::Muted, .large = cell.large, .answer = true};
        }
    }
    for (Branch& branch : explanation.branches)
        branch = {branch.title, branch.operation, {}, Look::Waiting};
    explanation.ruler.passesBelow = explanation.ruler.passesBetween =
        explanation.ruler.passesAbove = false;
    // Only a fragment that reaches the pixel has its values listed.
    if (explanation.figure == Look::CoverageFigure)
        explanation.formula.clear();
}

} // namespace

void StepModel::refresh() {
    const Step& step = analysis().steps[session()->step()];
    m_shown = analysis().explainer().explain(step);
    if (session()->masked())
        hideAnswers(m_shown);
    // A name from a file can be of any length, and must leave room for the numbers.
    constexpr int kLongestHeadline = 200;
    if (m_shown.headline.size() > kLongestHeadline)
        m_shown.headline = m_shown.headline.left(kLongestHeadline / 4) + "…" +
                           m_shown.headline.right(kLongestHeadline / 2);
    m_columns = std::max(m_shown.columns(), 1);
    m_showsBlend = step.kind == StepKind::Blend && !session()->masked();
    m_showsColors = step.kind == StepKind::Start || step.kind == StepKind::BlendInputs ||
                    step.kind == StepKind::Blend || step.kind == StepKind::Write ||
                    step.kind == StepKind::Resolve;
    CellRow cells;
    for (CellRow row : std::as_const(m_shown.table)) {
        row.resize(m_columns);
        cells += row;
    }
    m_formula.assign(m_shown.formula);
    m_cells.assign(cells);
    m_branches.assign(m_shown.branches);
    m_ruler.assign(m_shown.figure == Look::RulerFigure ? QList{m_shown.ruler} : QList<Ruler>{});
}

void StripModel::refresh() {
    const int step = session()->step();
    const QList<Stage> stages =
        analysis().explainer().stages(analysis().steps, step, session()->masked());
    m_stages.assign(stages);
    const int draw = analysis().drawAt(step);
    m_fragment = draw >= 0 ? analysis().steps[step].fragment : -1;
    m_stage = -1;
    if (draw >= 0) {
        m_tint = ownColor(analysis().trace.fragments[m_fragment].color);
        const auto failed = std::ranges::find(stages, Look::Failed, &Stage::verdict);
        const auto reached =
            failed != stages.end() ? failed : std::ranges::find(stages, true, &Stage::current);
        m_stage = reached == stages.end() ? -1 : static_cast<int>(reached - stages.begin());
    }
    QString where =
        draw >= 0 ? drawName(scene(), draw) : Explainer::stepTitle(analysis().steps[step].kind);
    if (draw < 0 && step > 0 && session()->samples() == 1)
        //: The last step, which shows what the pixel finally holds.
        where = tr("End");
    const QList<int> stops = session()->stops();
    m_place = static_cast<int>(stops.indexOf(step));
    m_lastPlace = static_cast<int>(stops.size()) - 1;
    const QString number = QString::number(m_place + 1);
    const QString count = QString::number(stops.size());
    constexpr int kLongestName = 7;
    //: %1 is a fragment's name, or "Start".
    m_position = where.size() <= kLongestName ? tr("%1 · step %2 of %3").arg(where, number, count)
                                              : tr("Step %1 of %2").arg(number, count);
}

} // namespace fragstack
