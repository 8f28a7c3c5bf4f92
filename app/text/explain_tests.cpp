// The depth bounds, stencil and depth steps.
#include "app/text/explainer.h"

#include "app/text/numbers.h"
#include "core/merger/depth_stencil.h"

namespace fragstack {

Explainer::Test Explainer::stencilOperands(const Visit& at) const {
    const StencilTrace& stencil = at.sample.stencil;
    return {.left = QString::number(stencil.left),
            .right = QString::number(stencil.right),
            .func = stencil.func,
            .passed = at.sample.outcome > Outcome::StencilFailed};
}

Explainer::Test Explainer::depthOperands(const Visit& at) const {
    const DepthTrace& depth = at.sample.depth;
    const int decimals = decimalsToTellApart(depth.rounded, depth.stored);
    return {.left = formatNumber(depth.rounded, decimals),
            .right = formatNumber(depth.stored, decimals),
            .func = at.setup.state.depthStencil.depthFunc,
            .passed = at.sample.outcome > Outcome::DepthFailed};
}

QString Explainer::testSummary(const Test& test) const {
    const QString operatorSign = comparisonSign(test.func);
    if (operatorSign.isEmpty())
        return m_wording.name(test.func);
    const QString comparison = test.left + u' ' + operatorSign + u' ' + test.right;
    //: %1 is a comparison, such as "0.8 < 0.6".
    return test.passed ? comparison : tr("%1 is false").arg(comparison);
}

QList<CellRow> Explainer::testTable(const Test& test, const QString& leftTitle,
                                    const QString& rightTitle) const {
    const Cell verdict = test.passed ? Cell{tr("true"), Look::Good} : Cell{tr("false"), Look::Bad};
    return {{heading(leftTitle), heading(m_wording.name(test.func)), heading(rightTitle)},
            {{.text = test.left, .role = Look::Source, .large = true},
             {.text = comparisonSign(test.func), .role = Look::Sign, .large = true},
             {.text = test.right, .role = Look::Stored, .large = true},
             asAnswer(verdict)}};
}

QList<Branch> Explainer::branches(const Visit& at, bool decided) const {
    const auto branch = [&](const QString& title, Outcome outcome) {
        Branch out{title, m_wording.name(stencilOpTaken(at.stencil, outcome))};
        if (decided && outcome == at.sample.outcome) {
            const std::uint32_t after = at.sample.after.stencil;
            out.effect = after == at.before.stencil
                             ? tr("stays %1").arg(after)
                             : QStringLiteral("%1 → %2").arg(at.before.stencil).arg(after);
            out.verdict = outcome == Outcome::Written ? Look::Passed : Look::Failed;
        } else if (!decided && outcome != Outcome::StencilFailed) {
            out.verdict = Look::Waiting;
        }
        return out;
    };
    return {branch(tr("Stencil fails"), Outcome::StencilFailed),
            branch(tr("Depth fails"), Outcome::DepthFailed),
            branch(tr("Both pass"), Outcome::Written)};
}

Explanation Explainer::bounds(const Visit& at) const {
    const bool passed = at.sample.outcome > Outcome::OutOfBounds;
    const float stored = at.sample.depth.stored;
    const auto [low, high] = at.setup.state.depthBounds;
    const int decimals =
        std::max(decimalsToTellApart(stored, low), decimalsToTellApart(stored, high));
    const auto number = [&](float value, Look::Role role) {
        return Cell{.text = formatNumber(value, decimals), .role = role, .large = true};
    };
    const Cell atMost{.text = "≤", .role = Look::Sign, .large = true};
    return {
        .headline = (passed ? tr("The stored depth is within the bounds, so %1 goes on.")
                            : tr("The stored depth is outside the bounds, so %1 stops here."))
                        .arg(at.name),
        .question = tr("Does %1 pass the depth bounds test?").arg(at.name),
        .table = {{heading(tr("lower bound")),
                   {},
                   heading(tr("stored depth")),
                   {},
                   heading(tr("upper bound"))},
                  {number(low, Look::Plain), atMost, number(stored, Look::Stored), atMost,
                   number(high, Look::Plain),
                   asAnswer(passed ? Cell{tr("true"), Look::Good} : Cell{tr("false"), Look::Bad})}},
        .figure = Look::RulerFigure,
        .ruler = {.value = stored,
                  .low = low,
                  .high = high,
                  .passesBetween = low <= high,
                  .valueIsStored = true,
                  .valueLabel = tr("stored %1").arg(formatNumber(stored, decimals)),
                  .limitLabel = tr("bounds")},
        .note = tr("This test looks only at the depth already stored. A sample that fails it gets "
                   "no stencil operation."),
    };
}

Explanation Explainer::stencilTest(const Visit& at) const {
    const Test test = stencilOperands(at);
    const std::uint8_t mask = at.sample.stencil.readMask;
    Explanation out{.question = tr("Does %1 pass the stencil test?").arg(at.name),
                    .branches = branches(at, !test.passed)};
    if (test.func == ComparisonFunc::Always)
        out.headline =
            tr("The stencil test lets every fragment through, so %1 goes on.").arg(at.name);
    else if (test.passed)
        out.headline = tr("The reference passes the test against the stored value, so %1 goes on.")
                           .arg(at.name);
    else
        out.headline =
            tr("The reference fails the test against the stored value, so %1 stops here.")
                .arg(at.name);

    // The formula and the table show the read mask only where it hides a bit.
    const QString func =
        comparisonSign(test.func).isEmpty() ? m_wording.name(test.func) : comparisonSign(test.func);
    const Cell reference{tr("reference"), Look::Source};
    const Cell stored{tr("stored"), Look::Stored};
    const Cell readMask{tr("read mask"), Look::Muted};
    out.formula = mask == 0xFF
                      ? CellRow{reference, sign(func), stored}
                      : CellRow{sign("("), reference, sign("&"), readMask, sign(")"), sign(func),
                                sign("("), stored,    sign("&"), readMask, sign(")")};
    out.table = testTable(test, reference.text, stored.text);
    const CellRow operands{bitsCell(at.sample.stencil.reference, 8, Look::Source),
                           {},
                           bitsCell(at.before.stencil, 8, Look::Stored)};
    if (mask == 0xFF) {
        out.table << operands;
    } else {
        out.table.insert(1, operands);
        out.table.insert(2, CellRow{bitsCell(mask, 8, Look::Plain), heading("& " + readMask.text),
                                    bitsCell(mask, 8, Look::Plain)});
    }
    if (at.fragment.face == Face::Back)
        out.note = tr("This is a back face, so the back face's function and operations apply.");
    return out;
}

Explanation Explainer::depthValue(const Visit& at) const {
    const DepthTrace& depth = at.sample.depth;
    const PipelineState& state = at.setup.state;
    const Channel channel = at.setup.depthChannel;
    const float mapped = depth.mapped;
    const int decimals =
        std::max(decimalsToTellApart(mapped, depth.incoming), channel.bits == 16 ? 6 : 4);
    Explanation out{.question = tr("Which depth does %1 bring to the test?").arg(at.name)};
    const auto row = [&](const QString& title, const QString& working, float value) {
        const bool first = out.table.isEmpty();
        out.table << CellRow{heading(title),
                             {working, Look::Muted},
                             {.text = formatNumber(value, decimals),
                              .role = first ? Look::Source : Look::Plain,
                              .answer = !first}};
    };
    const auto number = [&](float value) { return formatNumber(value, decimals); };

    // Each change on the way adds a row, and the last one that matters gives the headline.
    out.headline =
        tr("Before it is compared, the depth of %1 is rounded to what the buffer can hold.")
            .arg(at.name);
    if (at.draw.shader.constants.depth) {
        out.headline =
            tr("The shader of %1 writes its own depth, in place of the triangle's.").arg(at.name);
        row("SV_Depth", {}, depth.incoming);
    } else {
        row(tr("from the vertices"), {}, depth.z);
        if (state.viewport != Viewport{}) {
            out.headline = tr("The viewport maps the depth of %1 into its own range.").arg(at.name);
            row(tr("viewport"),
                QStringLiteral("%1 + %2 × (%3 − %1)")
                    .arg(number(state.viewport.minDepth), number(depth.z),
                         number(state.viewport.maxDepth)),
                mapped);
        }
        if (state.rasterizer.hasBias()) {
            out.headline = tr("The depth bias shifts %1 before the test.").arg(at.name);
            row(tr("bias"),
                number(mapped) + (depth.bias < 0 ? " − " : " + ") + number(std::abs(depth.bias)),
                depth.incoming);
            out.note = tr("The bias counts the smallest steps of the depth format, plus a share of "
                          "the triangle's slope.");
        }
    }
    if (depth.clamped != depth.incoming) {
        out.headline =
            tr("The depth of %1 is outside the viewport's range, so it is clamped.").arg(at.name);
        row(tr("clamp"), number(at.setup.lowestDepth) + " … " + number(at.setup.highestDepth),
            depth.clamped);
    }
    if (channel.encoding != Encoding::Float)
        row(tr("round to %1 bits").arg(channel.bits),
            QStringLiteral("%1 / %2").arg(depth.code).arg(channel.largestCode()), depth.rounded);
    out.table.last().last().role = Look::Result;
    return out;
}

Explanation Explainer::depthTest(const Visit& at) const {
    const Test test = depthOperands(at);
    const float incoming = at.sample.depth.rounded;
    const float stored = at.sample.depth.stored;
    const QString func = m_wording.name(test.func);
    Explanation out{.question = tr("Does %1 pass the depth test?").arg(at.name),
                    .figure = Look::RulerFigure};

    const bool smallerWins =
        test.func == ComparisonFunc::Less || test.func == ComparisonFunc::LessEqual;
    if (incoming == stored && !comparisonSign(test.func).isEmpty())
        out.headline = (test.passed ? tr("%1 ties with the stored depth, and a tie passes %2.")
                                    : tr("%1 ties with the stored depth, and a tie fails %2."))
                           .arg(at.name, func);
    else if (smallerWins)
        out.headline = (test.passed ? tr("%1 is nearer than the stored depth, so it passes.")
                                    : tr("%1 lies behind the stored depth, so it is hidden."))
                           .arg(at.name);
    else
        out.headline = (test.passed ? tr("Under %2, the depth of %1 passes.")
                                    : tr("Under %2, the depth of %1 fails, so it stops here."))
                           .arg(at.name, func);

    const Cell left{tr("fragment's depth"), Look::Source};
    const Cell right{tr("stored depth"), Look::Stored};
    out.formula = {
        left, sign(comparisonSign(test.func).isEmpty() ? func : comparisonSign(test.func)), right};
    out.table = testTable(test, left.text, right.text);
    if (at.setup.depthChannel.encoding != Encoding::Float && std::abs(incoming - stored) < 0.001F) {
        const auto code = [](std::uint32_t value) {
            return Cell{tr("code %1").arg(value), Look::Muted};
        };
        out.table << CellRow{code(at.sample.depth.code), {}, code(at.before.depth)};
    }
    // The ruler marks which depths would pass: those below the stored one, equal to it, or above.
    out.ruler = {.value = incoming,
                 .low = stored,
                 .high = stored,
                 .passesBelow = passes(test.func, 0, 1),
                 .passesBetween = passes(test.func, 0, 0),
                 .passesAbove = passes(test.func, 1, 0),
                 .valueLabel = at.name + u' ' + test.left,
                 .limitLabel = tr("stored %1").arg(test.right)};
    return out;
}

Explanation Explainer::stencilOp(const Visit& at) const {
    const QString op = m_wording.name(at.sample.stencil.operation);
    Explanation out{.question = tr("What does %1 leave in the stencil buffer?").arg(at.name),
                    .branches = branches(at, true)};
    if (at.sample.outcome == Outcome::Written)
        out.headline = tr("%1 passed both tests, so the stencil operation is %2.").arg(at.name, op);
    else if (at.sample.outcome == Outcome::DepthFailed)
        out.headline = tr("%1 failed the depth test, yet its stencil operation still runs: %2.")
                           .arg(at.name, op);
    else
        out.headline = tr("%1 failed the stencil test, yet its stencil operation still runs: %2.")
                           .arg(at.name, op);

    const auto row = [&](const QString& title, std::uint32_t value, Look::Role role, bool answer) {
        out.table << CellRow{
            heading(title), bitsCell(value, 8, role), {QString::number(value), role}};
        out.table.last()[1].answer = out.table.last()[2].answer = answer;
    };
    row(tr("stored"), at.before.stencil, Look::Stored, false);
    if (at.sample.stencil.writeMask != 0xFF) {
        row(tr("operation's result"), at.sample.stencilResult, Look::Source, true);
        row(tr("write mask"), at.sample.stencil.writeMask, Look::Plain, false);
        const bool readOnly =
            m_framebuffer.depthStencil && m_framebuffer.depthStencil->readOnlyStencil;
        out.note = readOnly ? tr("The stencil view is read-only, so nothing is written.")
                            : tr("Only the bits set in the write mask take the new value. The "
                                 "others stay as they were.");
    }
    row(tr("new value"), at.sample.after.stencil, Look::Result, true);
    return out;
}

} // namespace fragstack
