// The steps that make a colour: the blender's inputs, blending, logic ops and conversion.
#include "app/text/explainer.h"

#include "app/text/numbers.h"
#include "core/state/convert.h"

#include <cmath>

namespace fragstack {
namespace {

QString operatorSign(BlendOp op) {
    return op == BlendOp::Add ? QStringLiteral("+") : QStringLiteral("−");
}

/// The operation on the source's bits s and the stored bits d, in C's signs.
QString logicFormula(LogicOp op) {
    constexpr std::string_view kFormulas[] = {
        "0",     "~0",       "s",     "~s",       "d",      "~d",     "s & d",  "~(s & d)",
        "s | d", "~(s | d)", "s ^ d", "~(s ^ d)", "s & ~d", "~s & d", "s | ~d", "~s | d"};
    return toQString(kFormulas[static_cast<int>(op)]);
}

} // namespace

Explanation Explainer::blendInputs(const Visit& at) const {
    const TargetSetup& target = *at.setup.target(m_focus.slot);
    const TargetTrace& trace = *at.sample.target(m_focus.slot);
    const ColorLayout& layout = layoutOf(target.format);
    Explanation out{.question = tr("Which numbers enter the blender?")};
    out.table << CellRow{{}};
    for (int c = 0; c < 4; ++c)
        out.table << CellRow{heading(channelLetter(c))};

    // Each input that changes gets a column as it was, an arrow, and a column as it enters.
    const auto addInput = [&](const QString& from, const QString& to, Look::Role role,
                              const auto& textBefore, const Color& after) {
        const auto changes = [&](int c) { return textBefore(c) != m_wording.channel(after[c]); };
        if (!changes(0) && !changes(1) && !changes(2) && !changes(kAlpha))
            return false;
        out.table[0] << heading(from) << Cell{} << heading(to);
        for (int c = 0; c < 4; ++c)
            out.table[c + 1] << Cell{textBefore(c), role} << sign("→")
                             << asAnswer({m_wording.channel(after[c]),
                                          changes(c) ? Look::Result : Look::Plain});
        return true;
    };
    const auto addClamped = [&](const QString& title, const Color& before, const Color& after) {
        return addInput(
            title, tr("clamped"), Look::Source, [&](int c) { return m_wording.channel(before[c]); },
            after);
    };
    bool clamped = addClamped(tr("source"), trace.output, trace.source);
    if (target.blend.uses(isSecondSourceFactor))
        clamped |= addClamped(tr("second source"), *at.draw.shader.constants.output(1),
                              trace.secondSource);
    if (target.blend.uses(isConstantFactor))
        clamped |= addClamped(tr("blend constant"), at.setup.state.blendFactor, trace.constant);
    const bool srgb = layout.encoding == Encoding::Srgb;
    const auto storedText = [&](int c) {
        return layout.channel(c).present()
                   ? m_wording.stored(layout.channel(c), at.before.color[m_focus.slot][c])
                   : QStringLiteral("–");
    };
    if (!addInput(tr("stored"), srgb ? tr("linear") : tr("read as"), Look::Stored, storedText,
                  trace.dest) &&
        !clamped) {
        out.table[0] << heading(tr("linear"));
        for (int c = 0; c < 4; ++c)
            out.table[c + 1] << Cell{storedText(c), Look::Stored};
    }

    if (srgb) {
        out.headline =
            tr("The target stores sRGB, so its colour is decoded to linear light first.");
        out.note = tr("The shader's output is linear already, and alpha is never encoded. 0 and 1 "
                      "decode to themselves.");
    } else if (clamped) {
        out.headline = tr("The inputs are clamped to the target's range before they are blended.");
    } else {
        out.headline = tr("The target has no alpha channel, so its alpha reads as 1.");
    }
    return out;
}

QString Explainer::blendHeadline(const Visit& at) const {
    const RenderTargetBlend& state = at.setup.target(m_focus.slot)->blend;
    const float alpha = at.sample.target(m_focus.slot)->source[kAlpha];
    const std::optional<BlendPreset> preset = blendPresetOf(state);
    if (state.blendOp == BlendOp::Min)
        return tr("Each channel keeps the smaller of %1 and the pixel.").arg(at.name);
    if (state.blendOp == BlendOp::Max)
        return tr("Each channel keeps the larger of %1 and the pixel.").arg(at.name);
    if (state.uses(isSecondSourceFactor))
        return tr("The second output of %1 serves as a blend factor.").arg(at.name);
    if (preset == BlendPreset::Alpha && alpha == 1)
        return tr("%1 is opaque, so its colour takes the place of the pixel's.").arg(at.name);
    if (preset == BlendPreset::Alpha && alpha == 0.5F)
        return tr("%1 is half opaque, so half of it mixes with half of the pixel.").arg(at.name);
    if (preset == BlendPreset::Alpha && alpha >= 0 && alpha < 1) {
        //: %2 and %3 are percentages, with their signs.
        return tr("The new colour is %2 of %1 and %3 of the pixel.")
            .arg(at.name, formatNumber(100.0 * alpha, 2) + u'%',
                 formatNumber(100.0 * (1 - alpha), 2) + u'%');
    }
    if (preset == BlendPreset::Premultiplied)
        return tr("%1 is taken as it is, and its alpha dims only the pixel behind it.")
            .arg(at.name);
    if (preset == BlendPreset::Additive)
        return tr("The light of %1 is added to the pixel.").arg(at.name);
    if (preset == BlendPreset::Multiply)
        return tr("%1 multiplies the pixel, like a coloured filter.").arg(at.name);
    if (preset == BlendPreset::KeepDestination)
        return tr("%1 counts for nothing, and the pixel counts in full.").arg(at.name);
    if (state.blendOp == BlendOp::Subtract)
        return tr("The pixel's share is subtracted from the share of %1.").arg(at.name);
    if (state.blendOp == BlendOp::RevSubtract)
        return tr("The share of %1 is subtracted from the pixel's share.").arg(at.name);
    return tr("%1 and the pixel are each multiplied by a factor, and then added.").arg(at.name);
}

Explanation Explainer::blend(const Visit& at) const {
    const TargetSetup& target = *at.setup.target(m_focus.slot);
    const TargetTrace& trace = *at.sample.target(m_focus.slot);
    const BlendEquation rgb = target.blend.equation(0);
    const BlendEquation alpha = target.blend.equation(kAlpha);
    Explanation out{.headline = blendHeadline(at),
                    .question = tr("What does blending %1 with the pixel give?").arg(at.name)};

    // A row is two terms and a result. REV_SUBTRACT has the destination's term first.
    const auto arrange = [](BlendOp op, const CellRow& source, const CellRow& dest,
                            const Cell& between) {
        return op == BlendOp::RevSubtract ? dest + CellRow{between} + source
                                          : source + CellRow{between} + dest;
    };
    const Cell source{tr("source"), Look::Source};
    const Cell dest{tr("destination"), Look::Stored};
    const Cell times = sign("×");
    out.formula = {{tr("result"), Look::Muted}, sign("=")};
    if (rgb.usesFactors())
        out.formula +=
            arrange(rgb.op, {source, times, {m_wording.name(rgb.source)}},
                    {dest, times, {m_wording.name(rgb.dest)}}, sign(operatorSign(rgb.op)));
    else
        out.formula += {{m_wording.name(rgb.op) + u'('}, source, sign(","), dest, {")"}};

    const Cell factor = rgb.usesFactors() || alpha.usesFactors() ? heading(tr("factor")) : Cell{};
    out.table << CellRow{{}} +
                     arrange(rgb.op, {{{}, Look::OwnSwatch, ownColor(trace.source)}, {}, {}},
                             {storedSwatch(at.before.color[m_focus.slot]), {}, {}}, {}) +
                     CellRow{{}, asAnswer(storedSwatch(trace.codes))};
    out.table << CellRow{{}} +
                     arrange(rgb.op, {heading(source.text), {}, factor},
                             {heading(dest.text), {}, factor}, {}) +
                     CellRow{{}, heading(tr("result"))};

    const int decimals = m_wording.scale == ColorScale::Unit ? 4 : 2;
    const double scale = m_wording.scale == ColorScale::Unit ? 1 : 255;
    const auto exact = [&](float value) {
        return showsExactly(value * scale, m_wording.scale == ColorScale::Hex ? 0 : decimals);
    };
    for (int c = 0; c < 4; ++c) {
        if (!layoutOf(target.format).channel(c).present())
            continue;
        const BlendEquation equation = target.blend.equation(c);
        const auto term = [&](float value, Look::Role role, float weight) {
            CellRow cells{{m_wording.channel(value), role}, times, {formatNumber(weight)}};
            if (!equation.usesFactors())
                cells[1] = cells[2] = {};
            return cells;
        };
        const bool addsUp = exact(trace.source[c]) && exact(trace.dest[c]) &&
                            exact(trace.result[c]) && showsExactly(trace.sourceFactor[c]) &&
                            showsExactly(trace.destFactor[c]);
        const Cell between = equation.usesFactors() ? sign(operatorSign(equation.op))
                                                    : heading(m_wording.name(equation.op));
        out.table << CellRow{heading(channelLetter(c))} +
                         arrange(equation.op,
                                 term(trace.source[c], Look::Source, trace.sourceFactor[c]),
                                 term(trace.dest[c], Look::Stored, trace.destFactor[c]), between) +
                         CellRow{sign(addsUp ? "=" : "≈"),
                                 asAnswer({m_wording.channel(trace.result[c]), Look::Result})};
    }

    if (std::ranges::any_of(trace.result, [](float value) { return std::isnan(value); }))
        out.note = tr("NaN spreads through every term, even one with a factor of 0. Both 0 × ∞ and "
                      "∞ − ∞ are NaN.");
    else if (!rgb.usesFactors())
        out.note = tr("%1 ignores both factors.").arg(m_wording.name(rgb.op));
    else if (target.blend.uses(isSecondSourceFactor))
        out.note = tr("The second source is %1.").arg(m_wording.color(trace.secondSource));
    else if (target.blend.uses(isConstantFactor))
        out.note = tr("The blend constant is %1.").arg(m_wording.color(trace.constant));
    else if (alpha != rgb && layoutOf(target.format).channel(kAlpha).present())
        out.note = tr("Alpha has its own equation: %1, %2, %3.")
                       .arg(m_wording.name(alpha.source), m_wording.name(alpha.dest),
                            m_wording.name(alpha.op));
    return out;
}

Explanation Explainer::logic(const Visit& at) const {
    const TargetSetup& target = *at.setup.target(m_focus.slot);
    const TargetTrace& trace = *at.sample.target(m_focus.slot);
    const QString op = m_wording.name(target.blend.logicOp);
    Explanation out{
        .headline = tr("%2 combines %1 with the pixel, one bit at a time.").arg(at.name, op),
        .question = tr("Which bits does %1 give?").arg(op),
        .formula = {{tr("result"), Look::Muted}, sign("="), {logicFormula(target.blend.logicOp)}},
        .table = {{{},
                   heading(tr("source") + " s"),
                   heading(tr("destination") + " d"),
                   {},
                   heading(tr("result"))}},
    };
    for (int c = 0; c < 4; ++c) {
        const Channel channel = layoutOf(target.format).channel(c);
        out.table << CellRow{heading(channelLetter(c)),
                             bitsCell(trace.sourceBits[c], channel.bits, Look::Source),
                             bitsCell(at.before.color[m_focus.slot][c], channel.bits, Look::Stored),
                             sign("→"),
                             asAnswer(bitsCell(trace.codes[c], channel.bits, Look::Result)),
                             asAnswer({m_wording.stored(channel, trace.codes[c]), Look::Result})};
    }
    return out;
}

Explanation Explainer::convert(const Visit& at) const {
    const TargetSetup& target = *at.setup.target(m_focus.slot);
    const TargetTrace& trace = *at.sample.target(m_focus.slot);
    const ColorLayout& layout = layoutOf(target.format);
    const QString format = m_wording.name(target.format);
    const bool srgb = layout.encoding == Encoding::Srgb;
    bool clamps = false;
    for (int c = 0; c < 4; ++c)
        clamps |= layout.isNormalized() && layout.channel(c).present() &&
                  trace.inRange[c] != trace.result[c];

    Explanation out{.question = tr("What can a %1 target store of this?").arg(format)};
    CellRow titles{{}, heading(target.combine == Combine::Blend ? tr("result") : tr("source"))};
    if (clamps)
        titles << Cell{} << heading(tr("clamped"));
    if (srgb)
        titles << Cell{} << heading("sRGB");
    if (layout.isNormalized())
        titles << Cell{} << heading(tr("scaled")) << Cell{} << heading(tr("rounded"));
    out.table << titles + CellRow{{}, heading(tr("stored"))};

    for (int c = 0; c < 4; ++c) {
        const Channel channel = layout.channel(c);
        if (!channel.present())
            continue;
        const double scaled = trace.scaled[c];
        // Just short of a half, few decimals would show a half that is rounded the wrong way.
        const double shortOfHalf = 0.5 - std::abs(scaled - std::trunc(scaled));
        const bool nearTie = shortOfHalf > 0 && shortOfHalf < 0.005;
        int decimals = nearTie ? 7 : 4;
        if (layout.encoding == Encoding::Float)
            decimals =
                std::max(6, decimalsToTellApart(trace.result[c], decode(channel, trace.codes[c])));
        CellRow row{heading(channelLetter(c)),
                    {formatNumber(trace.result[c], decimals), Look::Source}};
        const auto then = [&](const QString& how, double value, Look::Role role = Look::Plain) {
            row << sign(how) << asAnswer({formatNumber(value, decimals), role});
        };
        if (clamps)
            then("→", trace.inRange[c]);
        if (srgb)
            then("→", trace.encoded[c]);
        if (layout.isNormalized()) {
            row << Cell{QStringLiteral("× %1 =").arg(channel.largestCode()), Look::Muted}
                << asAnswer(
                       {formatNumber(scaled, nearTie ? decimalsToTellApart(shortOfHalf, 0) : 2)});
            then("→", storedNumber(channel, trace.codes[c]), Look::Result);
        }
        then("→", storedValue(channel, trace.codes[c]),
             layout.isNormalized() ? Look::Plain : Look::Result);
        out.table << row;
    }

    if (layout.isInteger()) {
        out.headline =
            tr("An integer target drops the fraction, and stops at the ends of its range.");
    } else if (!layout.isNormalized()) {
        out.headline = tr("A small float has few digits, so the value is rounded toward zero.");
        out.note =
            layout.bits[0] == 16
                ? tr("A value that is too large becomes the largest finite one, not infinity.")
                : tr("These floats have no sign, so a negative value is stored as 0.");
    } else if (srgb) {
        out.headline = tr("The linear colour is encoded as sRGB, and then rounded to a code.");
    } else if (clamps) {
        out.headline =
            tr("The target cannot hold a value outside its range, so the colour is clamped.");
        out.note = std::ranges::any_of(trace.result, [](float value) { return std::isnan(value); })
                       ? tr("A normalized target stores NaN as 0.")
                       : QString();
    } else {
        out.headline =
            tr("The target stores whole codes, so each channel is rounded to the nearest.");
        out.note = tr("A tie rounds away from zero. Direct3D lets a GPU be slightly off, so it may "
                      "land one code away.");
    }
    return out;
}

} // namespace fragstack
