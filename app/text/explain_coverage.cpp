// The coverage step: whether the fragment reaches the sample at all.
#include "app/text/explainer.h"

#include "app/text/diagnostics.h"
#include "app/text/numbers.h"
#include "core/scene/validation.h"

#include <bit>

namespace fragstack {

QList<CellRow> Explainer::maskTable(const Visit& at) const {
    const CoverageMasks& masks = at.fragment.masks;
    const int samples = m_framebuffer.samples;
    QList<CellRow> rows;
    const auto addMask = [&](const QString& title, std::uint32_t mask) {
        rows << CellRow{heading(title), sign("&"), bitsCell(mask, samples, Look::Plain)};
    };
    if (masks.sampleMask != m_framebuffer.allSamples())
        addMask(tr("sample mask"), masks.sampleMask);
    if (at.setup.shaderCoverage)
        addMask("SV_Coverage", masks.shaderMask);
    if (at.setup.alphaToCoverage)
        addMask(tr("from alpha %1").arg(formatNumber(at.fragment.color[kAlpha])), masks.shaderMask);
    if (masks.discarded && (samples > 1 || !rows.isEmpty()))
        addMask(tr("alpha test"), 0);
    const bool masked = !rows.isEmpty();
    if (masked || samples > 1)
        rows.prepend({heading(tr("covered")),
                      {},
                      asAnswer(bitsCell(at.fragment.rasterCoverage, samples, Look::Source))});
    if (masked)
        rows << CellRow{
            heading(tr("kept")), sign("="),
            asAnswer(bitsCell(at.fragment.rasterCoverage & masks.kept(), samples, Look::Result))};
    return rows;
}

Explanation Explainer::coverage(const Visit& at) const {
    const FragmentTrace& fragment = at.fragment;
    const int samples = m_framebuffer.samples;
    Explanation out{.question = tr("Does %1 reach this pixel?").arg(at.name),
                    .figure = Look::CoverageFigure};
    if (samples > 1)
        out.question = tr("Does %1 reach sample %2?").arg(at.name, QString::number(m_focus.sample));

    switch (at.sample.outcome) {
    case Outcome::InvalidState:
        out.headline = tr("Direct3D rejects the state of %1, so it is not drawn.").arg(at.name);
        for (const Diagnostic& diagnostic : validateDraw(m_scene, fragment.draw)) {
            if (diagnostic.isError() && out.note.isEmpty())
                out.note = describe(diagnostic);
        }
        out.figure = Look::NoFigure;
        return out;
    case Outcome::Clipped:
        out.headline = tr("Here %1 has z = %2, outside 0 to 1, so it is clipped away.")
                           .arg(at.name, formatNumber(at.sample.depth.z,
                                                      decimalsToTellApart(at.sample.depth.z, 1)));
        out.note = tr("With depth clipping off, it would be drawn at a clamped depth.");
        return out;
    case Outcome::Culled:
        out.headline = (fragment.face == Face::Back
                            ? tr("%1 shows its back face, and back faces are culled.")
                            : tr("%1 shows its front face, and front faces are culled."))
                           .arg(at.name);
        out.note =
            at.setup.state.rasterizer.frontCounterClockwise
                ? tr("In this state, a front face has its corners in counter-clockwise order.")
                : tr("In this state, a front face has its corners in clockwise order.");
        return out;
    case Outcome::Scissored:
        out.headline =
            tr("This pixel is outside the scissor rectangle, so %1 is cut away here.").arg(at.name);
        return out;
    case Outcome::Missed:
        if (fragment.rasterCoverage == 0) {
            out.headline =
                tr("%1 does not cover this pixel, so nothing happens here.").arg(at.name);
            return out;
        }
        out.headline = tr("%1 covers part of the pixel, but not sample %2.")
                           .arg(at.name, QString::number(m_focus.sample));
        break;
    case Outcome::Masked:
        if (fragment.masks.discarded)
            out.headline = tr("The alpha of %1 is below the threshold, so the shader discards it.")
                               .arg(at.name);
        else if ((fragment.masks.sampleMask >> m_focus.sample & 1) == 0)
            out.headline = tr("The sample mask takes this sample away from %1.").arg(at.name);
        else if (at.setup.alphaToCoverage)
            out.headline = tr("The alpha of %1 is too low to keep this sample.").arg(at.name);
        else
            out.headline =
                tr("The shader's coverage mask takes this sample away from %1.").arg(at.name);
        out.note = tr("A sample that is removed here changes nothing, not even the stencil value.");
        break;
    default:
        if (samples == 1) {
            out.headline = tr("%1 covers the pixel's centre, so it sends a fragment.").arg(at.name);
        } else {
            //: %2 and %3 are counts of samples; %4 is one sample's number.
            out.headline = tr("%1 reaches %2 of the %3 samples, and sample %4 is one of them.")
                               .arg(at.name,
                                    QString::number(std::popcount(fragment.rasterCoverage &
                                                                  fragment.masks.kept())),
                                    QString::number(samples), QString::number(m_focus.sample));
            out.note = tr("The shader runs once for the pixel, but each sample is tested and "
                          "blended on its own. Sample 0 is the rightmost bit.");
        }
    }

    if (at.draw.shader.constants.output(0))
        out.formula << Cell{tr("colour"), Look::Muted}
                    << Cell{m_wording.color(fragment.color), Look::Source};
    if (at.sample.outcome > Outcome::Masked)
        out.formula << Cell{tr("depth"), Look::Muted}
                    << Cell{formatNumber(at.sample.depth.z), Look::Source};
    out.table = maskTable(at);
    if (const std::optional<float> threshold = at.setup.discardBelow) {
        const int decimals = decimalsToTellApart(fragment.color[kAlpha], *threshold);
        const QString test = formatNumber(fragment.color[kAlpha], decimals) + " < " +
                             formatNumber(*threshold, decimals);
        out.table << CellRow{heading(tr("discard if")), {}, {test, Look::Plain}};
    }
    if (at.setup.alphaToCoverage)
        out.note = tr("More alpha keeps more samples. Which ones is up to the GPU's maker; here "
                      "the lowest are kept.");
    return out;
}

} // namespace fragstack
