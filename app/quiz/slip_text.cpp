#include "app/quiz/slip_text.h"

#include "app/text/numbers.h"

namespace fragstack {
namespace {

/// Tells of a slip at the fragment where it first matters. It is also the context of every text
/// here.
class Slips {
    Q_DECLARE_TR_FUNCTIONS(Slips)

public:
    Slips(const Scene& scene, const PixelTrace& trace, int fragment, Focus focus, Wording wording)
        : m_scene(scene), m_focus(focus), m_wording(wording), m_fragment(trace.fragments[fragment]),
          m_sample(m_fragment.samples[focus.sample]), m_before(trace.after(fragment, focus.sample)),
          m_state(scene.stateOf(scene.draws[m_fragment.draw])),
          m_name(drawName(scene, m_fragment.draw)) {}

    QString tell(Slip slip) const;

private:
    /// Depths that are stored alike must also look alike.
    QString depthText(float value) const {
        const DepthTrace& depth = m_sample.depth;
        const float incoming = depth.code == m_before.depth ? storedDepth() : depth.clamped;
        return formatNumber(value, decimalsToTellApart(incoming, storedDepth()));
    }
    float storedDepth() const {
        return m_scene.framebuffer.depthStencil ? m_sample.depth.stored : m_sample.depth.z;
    }

    const Scene& m_scene;
    Focus m_focus;
    Wording m_wording;
    const FragmentTrace& m_fragment;
    const SampleTrace& m_sample;
    const StoredSample& m_before;
    const PipelineState& m_state;
    QString m_name;
};

QString Slips::tell(Slip slip) const {
    const QString depth = depthText(m_sample.depth.clamped);
    const QString stored = depthText(storedDepth());
    const QString func = m_wording.name(m_state.depthStencil.depthFunc);

    const StencilTrace& stencil = m_sample.stencil;
    const QString op = m_wording.name(stencil.operation);
    const QString before = QString::number(stencil.stored);
    const QString after = QString::number(m_sample.after.stencil);
    const QString left = QString::number(stencil.left);
    const QString right = QString::number(stencil.right);

    const RenderTargetBlend& blend = m_state.blend.forSlot(m_focus.slot);
    const TargetTrace* written = m_sample.target(m_focus.slot);
    const TargetTrace trace = written ? *written : TargetTrace{};
    const QString source = m_wording.color(trace.source);
    const QString dest = m_wording.color(trace.dest);

    switch (slip) {
    case Slip::WroteBecauseTested:
        //: %1 is a fragment's name, such as f2. %2 and %3 are depths.
        return tr("You probably stored the depth of %1, %2, because it passed the test. Writing is "
                  "a separate switch, and it is off: the buffer keeps %3.")
            .arg(m_name, depth, stored);
    case Slip::SkippedTestBecauseNoWrite:
        //: %1 is a fragment's name, %2 and %3 are depths, and %4 is a function such as LESS.
        return tr("You probably let %1 through because its depth write is off. The test is a "
                  "separate switch, and it is on: %2 against the stored %3 fails %4.")
            .arg(m_name, depth, stored, func);
    case Slip::WroteWithoutTest:
        //: %1 is a fragment's name. %2 and %3 are depths.
        return tr("You probably stored the depth of %1, %2. Its depth test is off, and that stops "
                  "the write too, whatever the write switch says: the buffer keeps %3.")
            .arg(m_name, depth, stored);
    case Slip::Sorted:
        //: %1 is a fragment's name, and %2 its depth.
        return tr("You probably sorted the fragments by depth. The depth buffer does not sort: %1, "
                  "at depth %2, takes its turn in the order of drawing and meets whatever is "
                  "stored by then.")
            .arg(m_name, depth);
    case Slip::BlendedHidden:
        //: %1 is a fragment's name, %2 and %3 are depths, and %4 is a function such as LESS.
        return tr("You probably blended %1 in. Its depth, %2, fails %4 against the stored %3, and "
                  "a fragment that fails never reaches the blender. Alpha plays no part in the "
                  "test.")
            .arg(m_name, depth, stored, func);
    case Slip::PassedTie:
        //: %1 is a fragment's name, %2 a depth, and %3 a function such as LESS.
        return tr("You probably let %1 pass on a tie. Its depth and the stored depth are both %2, "
                  "and %3 is strict: equal depths fail.")
            .arg(m_name, depth, func);
    case Slip::SmallerWon:
        //: %1 is a fragment's name, %2 and %3 are depths, and %4 is a function such as GREATER.
        return (m_sample.outcome == Outcome::Written
                    ? tr("You probably let only a smaller depth win. The function decides, and %1 "
                         "uses %4: its %2 passes against the stored %3.")
                    //: %1 is a fragment's name, %2 and %3 are depths, and %4 is a function.
                    : tr("You probably let the smaller depth win. The function decides, and %1 "
                         "uses %4: its %2 fails against the stored %3."))
            .arg(m_name, depth, stored, func);
    case Slip::SkippedAlphaZero:
        if (m_sample.after.depth != m_before.depth) {
            //: %1 is a fragment's name, and %2 its depth.
            return tr("You probably skipped %1 because its alpha is 0. The depth test never looks "
                      "at alpha: the fragment passes and stores its depth, %2, seen or not.")
                .arg(m_name, depth);
        }
        //: %1 is a fragment's name.
        return tr("You probably skipped %1 because its alpha is 0. Alpha is only a number for the "
                  "blend factors to use: the fragment is tested and written like any other.")
            .arg(m_name);
    case Slip::SwappedStencilOperands:
        //: %1 is a fragment's name, %2 and %4 are numbers, and %3 is a sign such as <.
        return tr("You probably put the stored stencil value on the left, as in %4 %3 %2. The "
                  "reference goes on the left, so the test for %1 is %2 %3 %4.")
            .arg(m_name, left, comparisonSign(stencil.func), right);
    case Slip::KeptStencilOnReject:
        //: %1 is a fragment's name, %2 an operation such as INCR, and %3 and %4 are numbers.
        return tr("You probably left the stencil value alone because %1 is rejected. A rejected "
                  "fragment still runs a stencil operation: here %2 turns %3 into %4.")
            .arg(m_name, op, before, after);
    case Slip::IgnoredReadMask:
        //: %1 is a fragment's name, and %2 a mask such as 0x0F. The rest are numbers.
        return tr("You probably compared the whole values, %3 and %4. The read mask %2 is applied "
                  "to both first, so the test for %1 compares %5 with %6.")
            .arg(m_name, formatHex(stencil.readMask, 8), QString::number(stencil.reference), before,
                 left, right);
    case Slip::IgnoredStencilWriteMask:
        //: %1 is a fragment's name, %2 a mask such as 0x0F, and %3 an operation such as REPLACE.
        return tr("You probably stored %4, the whole result of %3 for %1. Only the bits in the "
                  "write mask %2 may change, so the buffer goes from %5 to %6.")
            .arg(m_name, formatHex(stencil.writeMask, 8), op,
                 QString::number(m_sample.stencilResult), before, after);
    case Slip::IgnoredColorMask: {
        QStringList kept;
        for (int c = 0; c < 4; ++c) {
            if (!m_state.blend.forSlot(m_focus.slot).writeMask.has(c))
                kept << channelLetter(c);
        }
        //: %1 is a fragment's name, and %2 a list of channels such as "G, B".
        return tr("You probably wrote every channel of %1. Its write mask leaves out %2, and what "
                  "is left out keeps its stored value.")
            .arg(m_name, kept.join(u", "));
    }
    case Slip::IgnoredSampleMask: {
        const int samples = m_scene.framebuffer.samples;
        //: %1 is a fragment's name, and %2 a mask such as 0101.
        return tr("You probably wrote %1 to every sample that it covers. Its sample mask is %2, "
                  "and a sample whose bit is 0 keeps what it holds.")
            .arg(m_name, formatBits(m_state.sampleMask, samples));
    }
    case Slip::Saturated:
        //: %1 is a fragment's name, %2 and %5 are operations, and %3 and %4 are numbers.
        return tr("You probably stopped at %3. %2 wraps round, so %1 turns %3 into %4. The "
                  "operation that stops at the end of the range is %5.")
            .arg(m_name, op, before, after,
                 m_wording.name(stencil.operation == StencilOp::Incr ? StencilOp::IncrSat
                                                                     : StencilOp::DecrSat));
    case Slip::SwappedFactors: {
        const BlendEquation equation =
            blend.equation(blend.srcBlend == blend.destBlend ? kAlpha : 0);
        //: %1 is a fragment's name, %2 and %4 are colours, and %3 and %5 are blend factors.
        return tr("You probably swapped source and destination. The source is the incoming %1, %2, "
                  "and takes %3. The destination is the stored %4, and takes %5.")
            .arg(m_name, source, m_wording.name(equation.source), dest,
                 m_wording.name(equation.dest));
    }
    case Slip::ReversedSubtraction: {
        const bool inColor =
            blend.blendOp == BlendOp::Subtract || blend.blendOp == BlendOp::RevSubtract;
        const BlendOp subtraction = inColor ? blend.blendOp : blend.blendOpAlpha;
        //: %1 is a fragment's name, %2 the operation's name, and %3 and %4 are colours.
        return (subtraction == BlendOp::Subtract
                    ? tr("You probably subtracted the wrong way round. %2 is source minus "
                         "destination: start from the term for %1, %3, and take away the term for "
                         "the stored %4.")
                    //: %1 is a fragment's name, %2 the operation's name, and %3 and %4 are colours.
                    : tr("You probably subtracted the wrong way round. %2 is destination minus "
                         "source: start from the term for the stored %4, and take away the term "
                         "for %1, %3."))
            .arg(m_name, m_wording.name(subtraction), source, dest);
    }
    case Slip::ScaledMinMax:
        //: %1 is a fragment's name, %2 is MIN or MAX, and %3 and %4 are colours.
        return tr("You probably multiplied by the blend factors first. %2 ignores them: it "
                  "compares %1, %3, with the stored %4, channel by channel.")
            .arg(m_name,
                 m_wording.name(blend.equation(0).usesFactors() ? blend.blendOpAlpha
                                                                : blend.blendOp),
                 source, dest);
    case Slip::UsedColorFactorsForAlpha:
        //: %1 is a fragment's name, %2 and %3 are blend factors, %4 an operation, %5 a number.
        return tr("You probably blended alpha with the colour's equation. Alpha has its own: %2, "
                  "%3, %4. For %1 that gives an alpha of %5.")
            .arg(m_name, m_wording.name(blend.srcBlendAlpha), m_wording.name(blend.destBlendAlpha),
                 m_wording.name(blend.blendOpAlpha), m_wording.channel(trace.result[kAlpha]));
    case Slip::MultipliedAgain:
        //: %1 is a fragment's name, %2 a number, %3 the factor ONE, and %4 a colour.
        return tr("You probably multiplied the colour of %1 by its alpha, %2. It is premultiplied "
                  "already, which is why its factor is %3: %4 goes in as it is.")
            .arg(m_name, formatNumber(trace.source[kAlpha]), m_wording.name(Blend::One), source);
    case Slip::IgnoredSrgb:
        //: %1 is a fragment's name, and %2 and %3 are colours.
        return tr("You probably stored the linear result as it is. An sRGB target encodes it "
                  "first: after %1, the linear %2 is stored as %3.")
            .arg(m_name, m_wording.color(trace.result),
                 m_wording.stored(m_scene.framebuffer.target(m_focus.slot)->format, trace.codes));
    case Slip::SkippedClamp:
        //: %1 is a fragment's name, and %2 and %3 are colours.
        return tr("You probably blended %1 as the shader wrote it, %2. This target's format clamps "
                  "the inputs before the blend, so the source is %3.")
            .arg(m_name, m_wording.color(trace.output), source);
    case Slip::UsedOwnBlendState:
        //: %1 is a fragment's name, and %2 a slot's number. Do not translate
        //: IndependentBlendEnable.
        return tr("You probably blended %1 with the state of slot %2. IndependentBlendEnable is "
                  "off, so the state of slot 0 governs every target.")
            .arg(m_name, QString::number(m_focus.slot));
    }
    return {};
}

} // namespace

QString misconceptionTitle(Misconception misconception, const Wording& wording) {
    using enum Misconception;
    switch (misconception) {
    case TestAndWriteAreOne: return Slips::tr("Depth test and depth write are two switches");
    case WritesWithoutTest: return Slips::tr("With the depth test off, no depth is written");
    case DepthBufferSorts: return Slips::tr("The depth buffer does not sort");
    case HiddenFragmentBlends: return Slips::tr("A hidden fragment does not blend");
    case ComparisonMisread: return Slips::tr("The depth function decides, ties included");
    case AlphaZeroDoesNothing: return Slips::tr("A fragment with alpha 0 still counts");
    case StencilOperandsSwapped: return Slips::tr("The stencil reference goes on the left");
    case RejectedKeepsStencil: return Slips::tr("A rejected fragment can change the stencil value");
    case MasksIgnored: return Slips::tr("Masks choose which bits take part");
    //: %1 is the stencil operation INCR.
    case IncrSaturates: return Slips::tr("%1 wraps round").arg(wording.name(StencilOp::Incr));
    case SourceAndDestSwapped: return Slips::tr("The source is incoming, the destination stored");
    case SubtractReversed:
        //: %1 is the blend operation SUBTRACT.
        return Slips::tr("%1 is source minus destination").arg(wording.name(BlendOp::Subtract));
    case MinMaxUseFactors:
        //: %1 and %2 are the blend operations MIN and MAX.
        return Slips::tr("%1 and %2 ignore the factors")
            .arg(wording.name(BlendOp::Min), wording.name(BlendOp::Max));
    case AlphaUsesColorFactors: return Slips::tr("Alpha has its own equation");
    case PremultipliedAgain: return Slips::tr("Premultiplied colour is not multiplied again");
    case SrgbIgnored: return Slips::tr("An sRGB target encodes after blending");
    case InputsNotClamped: return Slips::tr("Inputs are clamped before the blend");
    case IndependentByDefault: return Slips::tr("By default, all targets blend like slot 0");
    }
    return {};
}

QString slipText(const Scene& scene, const Misreading& misreading, Focus focus,
                 const Wording& wording) {
    const PixelTrace trace = traceProbe(scene);
    // A resolved colour may go wrong at a sample other than the followed one.
    for (int i = 0; i < scene.framebuffer.samples; ++i) {
        const Focus at{(focus.sample + i) % scene.framebuffer.samples, focus.slot};
        if (const std::optional<SlipSite> site = findSlip(scene, misreading, at))
            return Slips(scene, trace, site->fragment, at, wording).tell(misreading.slip);
    }
    //: %1 is a rule, such as "Alpha has its own equation".
    return Slips::tr("Look again at this rule: %1.")
        .arg(misconceptionTitle(misreading.misconception(), wording));
}

QString slipFeedback(const Scene& scene, const Misreading& misreading, const QString& given,
                     const QString& right, Focus focus, const Wording& wording) {
    //: %1 is one or two whole sentences on a student's slip. %2 and %3 are answers.
    return Slips::tr("%1 That slip leads to your %2 instead of %3.")
        .arg(slipText(scene, misreading, focus, wording), given, right);
}

QString valuesText(const Values& values, Quantity quantity, const Wording& wording) {
    QStringList parts;
    for (const double value : values)
        parts << (quantity == Quantity::PixelColor ? wording.channel(value) : formatNumber(value));
    return asTuple(parts);
}

} // namespace fragstack
