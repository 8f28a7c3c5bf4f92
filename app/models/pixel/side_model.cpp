#include "app/models/pixel/side_model.h"

#include "app/models/session/shown_step.h"
#include "app/text/numbers.h"
#include "core/merger/depth_stencil.h"
#include "core/scene/edits.h"
#include "core/state/convert.h"

#include <cmath>
#include <numeric>

namespace fragstack {
namespace {

/// More than this cannot be told apart, so only those around the current one are shown.
constexpr int kMostPanes = 12;
constexpr int kMostLabelRows = 3;

/// A pane stands at the depth that is tested; a clipped one stands outside, where it was cut.
float paneDepth(const SampleTrace& sample) {
    return sample.outcome >= Outcome::Masked ? sample.depth.clamped : sample.depth.z;
}

int stackLabels(QList<Pane>& panes) {
    std::vector<int> byPlace(panes.size());
    std::iota(byPlace.begin(), byPlace.end(), 0);
    std::ranges::stable_sort(byPlace, {}, [&](int i) { return panes[i].place; });
    std::array<double, kMostLabelRows> freeFrom{-1, -1, -1};
    int used = 1;
    for (const int i : byPlace) {
        const double halfWidth =
            0.035 + 0.014 * static_cast<double>(std::min<qsizetype>(panes[i].name.size(), 12));
        auto row = std::ranges::find_if(
            freeFrom, [&](double from) { return from <= panes[i].place - halfWidth; });
        panes[i].labelRow = row == freeFrom.end() ? -1 : static_cast<int>(row - freeFrom.begin());
        if (row != freeFrom.end())
            *row = panes[i].place + halfWidth;
        used = std::max(used, panes[i].labelRow + 1);
    }
    return used;
}

} // namespace

double SideModel::placeOf(double depth) const {
    return std::isnan(depth)
               ? 0
               : std::clamp((depth - m_nearest) / (m_farthest - m_nearest), -0.04, 1.04);
}

// Perspective crowds a 3D scene's depths near 1, so its axis shows only the part in use.
void SideModel::fitAxis(const QList<Pane>& panes) {
    m_nearest = 0;
    m_farthest = 1;
    if (scene().hasMeshes() && !panes.isEmpty()) {
        const auto [nearest, farthest] = std::ranges::minmax(panes, {}, &Pane::place);
        const double unit = std::pow(
            10.0,
            std::ceil(std::log10(std::clamp((farthest.place - nearest.place) / 8, 1e-4, 0.1))));
        m_nearest = std::clamp(std::floor(nearest.place / unit - 0.5) * unit, 0.0, 1 - unit);
        m_farthest =
            std::clamp(std::ceil(farthest.place / unit + 0.5) * unit, m_nearest + unit, 1.0);
    }
    const int intervals = scene().hasMeshes() ? 2 : 5;
    m_ticks.clear();
    for (int i = 0; i <= intervals; ++i)
        m_ticks << formatNumber(
            std::lerp(m_nearest, m_farthest, static_cast<double>(i) / intervals), 5);
}

void SideModel::refresh() {
    const Analysis& now = analysis();
    const int step = session()->step();
    const int current = now.steps[step].fragment;
    std::vector<int> present;
    for (int fragment = 0; fragment < now.trace.fragmentCount(); ++fragment) {
        if (const Outcome outcome = now.sampleOf(fragment).outcome;
            outcome > Outcome::Missed && !std::isnan(paneDepth(now.sampleOf(fragment))))
            present.push_back(fragment);
    }
    const auto middle =
        static_cast<int>(std::ranges::lower_bound(present, current) - present.begin());
    const int count = std::min(static_cast<int>(present.size()), kMostPanes);
    QList<Pane> panes;
    for (const int fragment : std::span(present).subspan(
             std::clamp(middle - count / 2, 0, static_cast<int>(present.size()) - count), count)) {
        const FragmentTrace& trace = now.trace.fragments[fragment];
        const float depth = paneDepth(now.sampleOf(fragment));
        panes << Pane{trace.draw,
                      drawName(scene(), trace.draw),
                      depth,
                      formatNumber(depth),
                      ownColor(trace.color),
                      now.verdictOf(fragment, session()->knownStep(), step),
                      !std::holds_alternative<Mesh>(scene().draws[trace.draw].figure)};
    }
    fitAxis(panes);
    for (Pane& pane : panes)
        pane.place = placeOf(pane.place);
    m_labelRows = stackLabels(panes);
    m_anyMovable = std::ranges::any_of(panes, &Pane::movable);
    m_panes.assign(panes);

    // The stored depth moves only once the fragment's last step is known.
    const Step known = shownStep(*session());
    const bool isStoring = known.kind == StepKind::StencilOp || known.kind == StepKind::Write;
    const bool pending = stageOf(known.kind) != PipelineStage::None && !isStoring;
    const StoredSample& stored =
        now.trace.after(pending ? known.fragment : known.fragmentsDone, now.focus.sample);
    const Channel channel = scene().framebuffer.depthChannel();
    m_storedLabel = channel.present() ? tr("stored depth %1").arg(now.explainer().depthText(stored))
                                      : QString();
    m_storedPlace =
        channel.present() ? std::clamp(placeOf(decode(channel, stored.depth)), 0.0, 1.0) : 1;

    const int selected = session()->selected();
    const MergerSetup* setup = selected >= 0 ? &now.geometry->draws[selected].setup : nullptr;
    const ComparisonFunc func = setup && setup->depthTest && !session()->masked()
                                    ? setup->state.depthStencil.depthFunc
                                    : ComparisonFunc::Always;
    m_failsNearer = !passes(func, 0, 1);
    m_failsFarther = !passes(func, 1, 0);
    //: Labels the depths that would fail the test. %1 is a function such as LESS.
    m_failLabel = tr("fails %1").arg(now.wording.name(func));
}

void SideModel::moveTo(int draw, double place) {
    const auto wanted = static_cast<float>(
        std::round(std::clamp(std::lerp(m_nearest, m_farthest, place), 0.0, 1.0) * 100) / 100);
    const float shown = analysis().sampleOf(analysis().firstFragmentOf(draw)).depth.z;
    session()->edit([&](Scene& edited) {
        Draw& moved = edited.draws[draw];
        const auto [from, to] = edited.stateOf(moved).viewport;
        const float z = from == to ? wanted : (wanted - from) / (to - from);
        if (moved.shader.depth) {
            moved.shader.depth = wanted;
        } else if (auto* triangles = std::get_if<TriangleList>(&moved.figure)) {
            shiftDepth(*triangles, shown, z);
        } else {
            moved.depth = z;
        }
    });
    session()->select(draw);
}

} // namespace fragstack
