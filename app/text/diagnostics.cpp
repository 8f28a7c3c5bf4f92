#include "app/text/diagnostics.h"

#include "app/text/wording.h"

namespace fragstack {
namespace {

struct Messages {
    Q_DECLARE_TR_FUNCTIONS(Diagnostics)

public:
    static QString sentence(const Diagnostic& diagnostic);
};

QString Messages::sentence(const Diagnostic& diagnostic) {
    using enum Problem;
    switch (diagnostic.problem) {
    case FileUnreadable: return tr("The file cannot be read: %1");
    case FileTooLarge: return tr("The file is larger than the size limit of %1 MiB.");
    case BadEncoding:
        return tr("The file's encoding is not UTF-8, UTF-16 or %1. Save it as UTF-8.");
    case EmptyFile: return tr("The file is empty.");
    case NestingTooDeep: return tr("Lists and objects go deeper than the nesting limit of %1.");
    case BadSyntax: return tr("This is not valid JSON: a value is missing or misspelt here.");
    case MissingComma: return tr("A comma or a closing bracket is missing before this point.");
    case MissingColon: return tr("A colon is missing after the member's name.");
    case BadMemberName:
        return tr("A name in straight double quotes, or a closing brace, is expected here.");
    case BadNumber: return tr("This number is malformed or too large.");
    case UnclosedText: return tr("A quotation or a comment begins here and is never closed.");
    case TextAfterEnd: return tr("There is more text after the closing brace.");
    case DuplicateMember: return tr("The member “%1” is given twice.");
    case NewerVersion:
        return tr("The file has format version %1, and this release reads up to version %2. Update "
                  "Fragstack to open it.");
    case ExpectedObject: return tr("An object in { } is expected.");
    case ExpectedList: return tr("A list in [ ] is expected.");
    case ExpectedText: return tr("Text in double quotes is expected.");
    case ExpectedBoolean: return tr("Either true or false is expected.");
    case ExpectedNumber:
        return tr("A number is expected, not “%1”. Write decimals with a point, as in 0.5.");
    case ExpectedFinite: return tr("A finite number is expected.");
    case ExpectedInteger: return tr("A whole number from %1 to %2 is expected, not %3.");
    case ExpectedRange: return tr("A number from %1 to %2 is expected, not %3.");
    case ExpectedColor: return tr("A colour is three or four numbers, or text like \"#FF8800\".");
    case ExpectedChannels:
        return tr("A write mask is a number from 0 to 15, or letters like \"RGB\".");
    case WrongLength: return tr("This list's length must be %1, but it is %2.");
    case TooMany: return tr("There are %2 entries, and the limit is %1.");
    case MissingMember: return tr("The member “%1” is missing.");
    case UnknownMember: return tr("There is no member “%1” here. Did you mean “%2”?");
    case UnknownName: return tr("“%1” is not a known name. Did you mean %2?");
    case UnknownState:
        if (diagnostic.arguments.back().empty())
            return tr("The scene has no state named “%1”.");
        return tr("The scene has no state named “%1”. Did you mean “%2”?");
    case Conflict: return tr("“%1” and “%2” cannot both be given. Keep one.");
    case NegativeSize: return tr("A rectangle's width and height cannot be negative.");
    case BadSampleCount: return tr("The number of samples must be 1, 2, 4, 8 or 16, not %1.");
    case ProbeOutside:
        return tr("The pixel lies outside the %1 × %2 target. Counting starts at 0.");
    case SideTooLong: return tr("The size limit is %1 pixels a side, and this asks for %2.");
    case BuffersTooLarge:
        return tr("At this size, with these samples and targets, the buffers are over the memory "
                  "limit of %1 GiB.");
    case TooManyTriangles: return tr("The draws have more triangles than the limit of %1.");
    case TooMuchWork:
        return tr("The triangles' bounding boxes hold more samples in all than the limit of %1.");

    case ColorFactorInAlpha:
        return tr("%1 is a colour factor, and Direct3D rejects those in the alpha equation. Use "
                  "the matching ALPHA factor.");
    case BlendWithLogicOp:
        return tr("A logic op takes the place of blending, so BlendEnable and LogicOpEnable cannot "
                  "both be on.");
    case LogicOpIndependent:
        return tr("One logic op serves all targets, so LogicOpEnable needs IndependentBlendEnable "
                  "to be off.");
    case LogicOpNeedsUint: return tr("Logic ops work on UINT formats only, and target %1 is %2.");
    case BlendOnInteger: return tr("Integer formats cannot blend, and target %1 is %2.");
    case DualSourceSlot:
        return tr("A SRC1 factor turns on dual-source blending, which allows target 0 only. Target "
                  "%1 cannot take part.");
    case DualSourceOutput:
        return tr("A SRC1 factor reads the shader's second output, so the draw must write outputs "
                  "0 and 1.");
    case DualSourceOp:
        return tr("With a SRC1 factor, Direct3D defines only adding and subtracting, not %1.");
    case ViewportRange: return tr("The viewport's depths must lie between 0 and 1.");
    case NeedsOutputAlpha:
        return tr("This reads the alpha of output 0, which the draw does not write.");

    case LegacyEncoding:
        return tr("The file is not Unicode, so it was read as %1. Check its names, and save it as "
                  "UTF-8.");
    case SampleMaskEmpty:
        return tr("SampleMask has no bit set for any sample, so nothing is drawn. Its default is "
                  "all ones, not 0.");
    case WritesNothing:
        return tr("The write mask is 0, and neither depth nor stencil is written, so the draw "
                  "changes nothing.");
    case DepthWriteWithoutTest:
        return tr("Depth is never written while the depth test is off. To write without testing, "
                  "turn the test on and use ALWAYS.");
    case DepthWriteReadOnly: return tr("The depth view is read-only, so depth is not written.");
    case NoStencilBits:
        return tr(
            "There is no stencil buffer, so the stencil test always passes and writes nothing.");
    case StencilRefWide: return tr("Only the low 8 bits of the reference count, so %1 acts as %2.");
    case FrontFaceOnly:
        return tr("Back faces are drawn, but the stencil test is set up for front faces only.");
    case FactorsWithoutBlend: return tr("The blend factors have no effect while blending is off.");
    case SlotIgnored:
        return tr("Target %1 has blend state of its own, which is ignored: without independent "
                  "blending, target 0's governs all.");
    case BiasFraction:
        return tr("The bias counts steps of the depth format, not units of depth, so %1 does next "
                  "to nothing.");
    case BoundsEmpty:
        return tr("The lower depth bound is above the upper one, so every sample fails.");
    case ScissorEmpty:
        return tr("The scissor rectangle is empty, so nothing is drawn. Its numbers are left, top, "
                  "right and bottom.");
    case ViewportReversed:
        return tr("MinDepth is above MaxDepth. Only newer versions of Direct3D 12 allow that.");
    case CoverageOverridesAlpha:
        return tr("The shader writes SV_Coverage, which turns alpha-to-coverage off.");
    case AlphaToCoverageOneSample:
        return tr("With one sample, alpha-to-coverage can only keep or drop the whole pixel.");
    case ColorLooksLikeBytes:
        return tr("This target clamps colours to 1, so %1 acts as 1. If the scale is 0–255, divide "
                  "by 255.");
    case FractionInInteger: return tr("An integer target drops the fraction of %1.");
    case LogicSourceWide:
        return tr("%1 does not fit in %2 bits. Its low bits are used here, but a GPU may saturate "
                  "it instead.");
    case ClearDepthClamped: return tr("A clear depth lies between 0 and 1, so %1 is clamped.");
    case NoEffectOnFigure: return tr("This member has no effect on this kind of figure.");
    }
    return {};
}

} // namespace

QString fillIn(const QString& sentence, const QStringList& arguments) {
    QString text;
    for (qsizetype i = 0; i < sentence.size(); ++i) {
        const int number =
            sentence[i] == u'%' && i + 1 < sentence.size() ? sentence[i + 1].digitValue() : 0;
        if (number >= 1 && number <= arguments.size()) {
            text += arguments[number - 1];
            ++i;
        } else {
            text += sentence[i];
        }
    }
    return text;
}

QString describe(const Diagnostic& diagnostic) {
    QStringList arguments;
    for (const std::string& argument : diagnostic.arguments)
        arguments << oneLine(argument);
    return fillIn(Messages::sentence(diagnostic), arguments);
}

QString describeAt(const QString& fileName, int line, bool isError, const MemberPath& path,
                   const QString& cause) {
    QStringList parts{line > 0 ? fileName + u':' + QString::number(line) : fileName};
    parts << (isError ? Messages::tr("error") : Messages::tr("warning"));
    if (!path.empty())
        parts << oneLine(toString(path));
    return (parts << cause).join(u": ");
}

QString describe(const Diagnostic& diagnostic, const QString& fileName) {
    return describeAt(fileName, diagnostic.line, diagnostic.isError(), diagnostic.path,
                      describe(diagnostic));
}

} // namespace fragstack
