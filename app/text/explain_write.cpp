// The steps that show the buffers themselves: the start, each write, and the resolve.
#include "app/text/explainer.h"

#include "app/text/numbers.h"
#include "core/render/picture.h"
#include "core/render/pixel_contents.h"
#include "core/state/convert.h"

namespace fragstack {

Explanation Explainer::contents(const StoredSample& stored, const QString& headline) const {
    Explanation out{.headline = headline.arg(
                        QStringLiteral("(%1, %2)").arg(m_trace.pixel.x).arg(m_trace.pixel.y))};
    out.question = out.headline;
    const auto add = [&](const QString& title, const QString& value, const Cell& picture) {
        if (!value.isEmpty())
            out.table << CellRow{heading(title), picture, {value, Look::Stored}};
    };
    const Channel depth = m_framebuffer.depthChannel();
    const float grey = depth.present() ? decode(depth, stored.depth) : 0;
    add(tr("colour"), colorText(stored), storedSwatch(stored.color[m_focus.slot]));
    add(tr("depth"), depthText(stored), {{}, Look::StoredSwatch, ownColor({grey, grey, grey, 1})});
    add(tr("stencil"), stencilText(stored),
        {{}, Look::StoredSwatch, QColor::fromRgb(stencilColor(stored.stencil))});
    return out;
}

Explanation Explainer::end() const {
    return contents(m_trace.end(m_focus.sample),
                    tr("When all is drawn, pixel %1 holds these values."));
}

Explanation Explainer::start() const {
    Explanation out =
        contents(m_trace.start, tr("Before anything is drawn, pixel %1 holds these values."));
    out.note = m_trace.fragments.empty()
                   ? tr("There is no fragment yet. Add one to see what happens to the pixel.")
                   : tr("Each fragment now meets the tests in turn, and may change these values.");
    return out;
}

QString Explainer::writeNote(const Visit& at) const {
    const TargetSetup* target = at.setup.target(m_focus.slot);
    if (!target && m_framebuffer.target(m_focus.slot))
        return tr("The shader has no output for target %1, so that target is left alone.")
            .arg(m_focus.slot);
    if (target && target->blend.writeMask != ChannelMask{}) {
        const QString letters = channelLetters(target->blend.writeMask);
        return letters.isEmpty()
                   ? tr("The write mask is empty, so the colour stays as it was.")
                   : tr("The write mask lets only these channels change: %1.").arg(letters);
    }
    if (!m_framebuffer.depthStencil)
        return tr("No depth buffer is bound, so the depth and stencil tests count as passed.");
    if (!at.setup.depthTest)
        return tr("The depth test is off, and that stops depth writes too.");
    if (!at.setup.depthWrite)
        return m_framebuffer.depthStencil->readOnlyDepth
                   ? tr("The depth view is read-only, so the stored depth stays.")
                   : tr("Depth writes are off, so the stored depth stays.");
    if (target && target->combine == Combine::Replace && at.fragment.color[kAlpha] < 1 &&
        !layoutOf(target->format).isInteger() && layoutOf(target->format).channel(kAlpha).present())
        return tr(
            "Blending is off, so alpha is only stored. It does not make the fragment see-through.");
    if (target && target->combine == Combine::Blend && at.fragment.color[kAlpha] < 1 &&
        at.sample.after.depth != at.before.depth)
        return tr("Depth is written whatever the alpha is, so a see-through fragment can hide "
                  "later ones.");
    return {};
}

Explanation Explainer::write(const Visit& at) const {
    const StoredSample& after = at.sample.after;
    const TargetSetup* target = at.setup.target(m_focus.slot);
    const bool writesColor = target && target->blend.writeMask.bits != 0;
    Explanation out{.question = tr("What does the pixel hold after %1?").arg(at.name),
                    .note = writeNote(at)};
    if (writesColor && at.setup.depthWrite)
        out.headline =
            tr("%1 survived, so the pixel stores the new colour and its depth.").arg(at.name);
    else if (writesColor)
        out.headline = tr("%1 survived, so the pixel stores the new colour.").arg(at.name);
    else if (at.setup.depthWrite)
        out.headline = tr("%1 survived, and stores its depth but no colour.").arg(at.name);
    else
        out.headline = tr("%1 survived, but stores neither colour nor depth.").arg(at.name);

    out.table = {{{}}, {heading(tr("before"))}, {heading(tr("after"))}};
    const auto column = [&](const QString& title, const Cell& from, const Cell& to) {
        out.table[0] << heading(title);
        out.table[1] << from;
        out.table[2] << asAnswer(to);
    };
    const auto values = [&](const QString& title, const QString& from, const QString& to) {
        if (!from.isEmpty())
            column(title, {from, Look::Stored}, {to, from == to ? Look::Muted : Look::Result});
    };
    if (m_framebuffer.target(m_focus.slot))
        column({}, storedSwatch(at.before.color[m_focus.slot]),
               storedSwatch(after.color[m_focus.slot]));
    values(m_framebuffer.slotCount() > 1 ? tr("target %1").arg(m_focus.slot) : tr("colour"),
           colorText(at.before), colorText(after));
    if (at.before.depth != after.depth && depthText(at.before) == depthText(after)) {
        const float from = at.sample.depth.stored;
        const float to = decode(m_framebuffer.depthChannel(), after.depth);
        const int decimals = decimalsToTellApart(from, to);
        values(tr("depth"), formatNumber(from, decimals), formatNumber(to, decimals));
    } else {
        values(tr("depth"), depthText(at.before), depthText(after));
    }
    if (at.setup.stencilTest)
        values(tr("stencil"), stencilText(at.before), stencilText(after));
    for (const TargetSetup& other : at.setup.targets) {
        if (other.slot != m_focus.slot && m_framebuffer.target(m_focus.slot))
            out.table << CellRow{
                heading(tr("target %1").arg(other.slot)),
                {},
                asAnswer({m_wording.stored(other.format, after.color[other.slot])})};
    }
    return out;
}

Explanation Explainer::resolve() const {
    const ColorFormat format = m_framebuffer.target(m_focus.slot)->format;
    const bool srgb = layoutOf(format).encoding == Encoding::Srgb;
    Explanation out{
        .headline = tr("To be shown, the pixel is resolved: it becomes the mean of its %1 samples.")
                        .arg(m_framebuffer.samples),
        .question = tr("Which colour does the screen show for this pixel?"),
        .figure = Look::SamplesFigure,
        .note = srgb ? tr("The mean is taken in linear light, and then encoded again.") : QString(),
    };
    // Samples of one colour share a row.
    std::vector<std::pair<ColorCodes, int>> groups;
    for (int sample = 0; sample < m_framebuffer.samples; ++sample) {
        const ColorCodes& codes = m_trace.end(sample).color[m_focus.slot];
        const auto known = std::ranges::find(groups, codes, &std::pair<ColorCodes, int>::first);
        if (known == groups.end())
            groups.emplace_back(codes, 1);
        else
            ++known->second;
    }
    for (const auto& [codes, count] : groups) {
        out.table << CellRow{
            sign(out.table.isEmpty() ? "" : "+"),
            {QStringLiteral("%1/%2").arg(count).arg(m_framebuffer.samples)},
            sign("×"),
            {srgb ? m_wording.color(decode(format, codes)) : m_wording.stored(format, codes),
             Look::Stored}};
    }
    const ColorCodes resolved =
        *PixelContents(m_framebuffer, m_trace, kEndOfFrame).color(m_focus.slot);
    if (srgb)
        out.table << CellRow{{},
                             heading(tr("linear")),
                             sign("≈"),
                             asAnswer({m_wording.color(decode(format, resolved))})};
    out.table << CellRow{{},
                         asAnswer(storedSwatch(resolved)),
                         sign("→"),
                         asAnswer({m_wording.stored(format, resolved), Look::Result})};
    return out;
}

} // namespace fragstack
