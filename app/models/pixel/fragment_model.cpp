#include "app/models/pixel/fragment_model.h"

#include "app/models/session/chance.h"
#include "app/text/numbers.h"
#include "core/scene/edits.h"

namespace fragstack {
namespace {

struct SortOption {
    SortOrder order;
    const char* label;
};

constexpr SortOption kSortOptions[] = {
    {SortOrder::BackToFront, QT_TRANSLATE_NOOP("FragmentPanel", "Back to front")},
    {SortOrder::FrontToBack, QT_TRANSLATE_NOOP("FragmentPanel", "Front to back")},
    {SortOrder::OpaqueFirst,
     QT_TRANSLATE_NOOP("FragmentPanel", "Opaque first, then back to front")},
    {SortOrder::ByName, QT_TRANSLATE_NOOP("FragmentPanel", "By name")},
    {SortOrder::Reverse, QT_TRANSLATE_NOOP("FragmentPanel", "Reverse the order")},
};

/// Of a draw's fragments at the pixel, the one that got furthest speaks for it.
int tellingFragment(const Analysis& analysis, int draw, int current) {
    if (analysis.drawAt(current) == draw)
        return analysis.steps[current].fragment;
    const PixelTrace& trace = analysis.trace;
    return static_cast<int>(
        furthestOf(trace.fragmentsOf(draw), analysis.focus.sample, OnATie::First) -
        trace.fragments.data());
}

FragmentRow makeRow(const Analysis& analysis, int index, int known, int current) {
    const Draw& draw = analysis.scene->draws[index];
    const Color* output = draw.shader.output(analysis.focus.slot);
    const Color color = output ? *output : draw.mainColor();
    const Target* target = analysis.scene->framebuffer.target(analysis.focus.slot);
    const bool integers = target && layoutOf(target->format).isInteger();
    const int fragment = tellingFragment(analysis, index, current);
    const SampleTrace& sample = analysis.sampleOf(fragment);

    FragmentRow row{
        drawName(*analysis.scene, index),
        integers ? Wording{}.color(color) : analysis.wording.color(color),
        ownColor(integers ? Color{color[0] / 255, color[1] / 255, color[2] / 255, 1} : color)};
    // Vertex colours multiply a colour that is often plain white, which would tell nothing.
    if (!draw.vertexColors.empty() && analysis.focus.slot == 0 && !integers) {
        Color tinted = color;
        std::ranges::transform(color, draw.vertexColors.front(), tinted.begin(), std::multiplies{});
        row.swatch = ownColor(tinted);
    }
    if (draw.shader.depth || draw.hasFlatDepth() || sample.outcome >= Outcome::Masked)
        row.summary += " z " + formatNumber(draw.shader.depth.value_or(
                                   draw.hasFlatDepth() ? draw.depth : sample.depth.z));
    row.verdict = sample.outcome == Outcome::InvalidState
                      ? Look::Failed
                      : analysis.verdictOf(fragment, known, current);
    if (row.verdict == Look::Current)
        row.status = FragmentModel::tr("now");
    else
        row.status = row.verdict == Look::Waiting ? Explainer::tr("waiting")
                                                  : Explainer::outcomeWord(sample.outcome);
    return row;
}

} // namespace

void FragmentModel::refresh() {
    m_rows.assignLazily(
        scene().drawCount(),
        [kept = session()->analysis(), known = session()->knownStep(),
         current = session()->step()](int draw) { return makeRow(*kept, draw, known, current); });
}

void FragmentModel::rearrange(const std::function<int(Scene&)>& change) {
    int selected = -1;
    if (!session()->edit([&](Scene& edited) { selected = change(edited); }))
        return;
    session()->goToStep(session()->hidesResults() ? 0 : session()->lastStep());
    session()->select(selected);
}

void FragmentModel::add() {
    rearrange([this](Scene& edited) { return addCard(edited, session()->selected()); });
}

void FragmentModel::addTriangle() {
    rearrange(
        [this](Scene& edited) { return fragstack::addTriangle(edited, session()->selected()); });
}

void FragmentModel::duplicate(int draw) {
    if (exists(draw))
        rearrange([draw](Scene& edited) { return duplicateDraw(edited, draw); });
}

void FragmentModel::remove(int draw) {
    if (!exists(draw))
        return;
    rearrange([draw](Scene& edited) {
        edited.draws.erase(edited.draws.begin() + draw);
        return draw;
    });
}

QString FragmentModel::nameOf(int draw) const {
    return exists(draw) ? toQString(scene().draws[draw].name) : QString();
}

void FragmentModel::rename(int draw, const QString& name) {
    if (exists(draw))
        session()->edit(
            [&](Scene& edited) { edited.draws[draw].name = name.trimmed().toStdString(); });
}

void FragmentModel::move(int from, int to) {
    if (!exists(from) || !exists(to) || from == to)
        return;
    rearrange([=](Scene& edited) {
        moveDraw(edited, from, to);
        return to;
    });
}

QStringList FragmentModel::sortOptions() const {
    QStringList labels;
    for (const SortOption& option : kSortOptions)
        labels << QCoreApplication::translate("FragmentPanel", option.label);
    return labels;
}

void FragmentModel::sort(int option) {
    if (option < 0 || option >= std::ssize(kSortOptions))
        return;
    rearrange([order = kSortOptions[option].order](Scene& edited) {
        sortDraws(edited, order);
        return edited.drawCount() - 1;
    });
}

void FragmentModel::shuffle() {
    rearrange([](Scene& edited) {
        // A shuffle that changes nothing looks like a button that does not work.
        const std::vector<Draw> before = edited.draws;
        std::shuffle(edited.draws.begin(), edited.draws.end(), chance());
        if (edited.draws == before && edited.drawCount() > 1)
            moveDraw(edited, 0, edited.drawCount() - 1);
        return edited.drawCount() - 1;
    });
}

} // namespace fragstack
