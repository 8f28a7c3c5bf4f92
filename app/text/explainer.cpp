#include "app/text/explainer.h"

#include "app/text/numbers.h"
#include "core/state/convert.h"

namespace fragstack {

Explainer::Explainer(const Scene& scene, const Geometry& geometry, const PixelTrace& trace,
                     Focus focus, Wording wording)
    : m_scene(scene), m_geometry(geometry), m_framebuffer(geometry.framebuffer), m_trace(trace),
      m_focus(focus), m_wording(wording) {}

Explanation Explainer::explain(const Step& step) const {
    switch (step.kind) {
    case StepKind::Start: return start();
    case StepKind::Coverage: return coverage(visit(step.fragment));
    case StepKind::Bounds: return bounds(visit(step.fragment));
    case StepKind::StencilTest: return stencilTest(visit(step.fragment));
    case StepKind::DepthValue: return depthValue(visit(step.fragment));
    case StepKind::DepthTest: return depthTest(visit(step.fragment));
    case StepKind::BlendInputs: return blendInputs(visit(step.fragment));
    case StepKind::Blend: return blend(visit(step.fragment));
    case StepKind::Logic: return logic(visit(step.fragment));
    case StepKind::Convert: return convert(visit(step.fragment));
    case StepKind::StencilOp: return stencilOp(visit(step.fragment));
    case StepKind::Write: return write(visit(step.fragment));
    case StepKind::Resolve: return m_framebuffer.samples > 1 ? resolve() : end();
    }
    return {};
}

Explainer::Visit Explainer::visit(int fragment) const {
    const FragmentTrace& trace = m_trace.fragments[fragment];
    const PreparedDraw& draw = m_geometry.draws[trace.draw];
    return {drawName(m_scene, trace.draw),
            draw,
            draw.setup,
            trace,
            trace.samples[m_focus.sample],
            m_trace.after(fragment, m_focus.sample),
            draw.setup.state.depthStencil.forFace(trace.face)};
}

QString Explainer::colorText(const StoredSample& stored) const {
    const Target* target = m_framebuffer.target(m_focus.slot);
    return target ? m_wording.stored(target->format, stored.color[m_focus.slot]) : QString();
}

QString Explainer::depthText(const StoredSample& stored) const {
    if (!m_framebuffer.depthStencil)
        return {};
    // A 3D scene's depths crowd so near to 1 that four decimals would show only 1.
    const float depth = decode(m_framebuffer.depthChannel(), stored.depth);
    return formatNumber(depth, decimalsToTellApart(depth, 1));
}

QString Explainer::stencilText(const StoredSample& stored) const {
    return m_framebuffer.hasStencil() ? QString::number(stored.stencil) : QString();
}

Cell Explainer::bitsCell(std::uint32_t value, int width, Look::Role role) {
    return {.text = formatBits(value, width), .role = role, .bits = true};
}

Cell Explainer::asAnswer(Cell cell) {
    cell.answer = true;
    return cell;
}

Cell Explainer::storedSwatch(const ColorCodes& codes) const {
    const Target* target = m_framebuffer.target(m_focus.slot);
    return target ? Cell{{}, Look::StoredSwatch, storedColor(target->format, codes)} : Cell{};
}

} // namespace fragstack
