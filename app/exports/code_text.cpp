#include "app/exports/code_text.h"

#include "app/text/diagnostics.h"
#include "app/text/typography.h"
#include "app/text/wording.h"
#include "core/scene/validation.h"

#include <QRegularExpression>
#include <QTextBoundaryFinder>

namespace fragstack {
namespace {

constexpr qsizetype kIndentWidth = 4;

struct Code {
    Q_DECLARE_TR_FUNCTIONS(Code)

public:
    /// %1 is the API's name, and the note's own arguments follow it.
    static QString sentence(CodeNote note);
};

QString Code::sentence(CodeNote note) {
    using enum CodeNote;
    switch (note) {
    //: A comment in code. %2 is a variable, and %3 a list of its members.
    case CallerFillsIn: return tr("Fill in these members of %2 first: %3.");
    case CreateOnce:
        return tr("In a real program, create the state once at the start, and only bind it for "
                  "each draw.");
    case SetOutsideState: return tr("These values are set outside the state object.");
    //: %2 is a list of names from the API.
    case NeedsFeatures: return tr("The device must support: %2.");
    //: %2 is a version number.
    case NeedsOpenGl: return tr("This needs OpenGL %2.");
    case UseYourLoader: return tr("If you use a loader such as GLAD, include its header instead.");
    case Formats: return tr("The buffers' formats: %2.");
    case SamplesInTarget: return tr("Samples in each pixel: %2.");
    case DisableAfterDraw: return tr("Disable %2 again after the draw.");
    //: %1 is an API, such as Vulkan.
    case SlotNotWritten:
        return tr("The shader does not write this target. Direct3D leaves it alone, but %1 needs a "
                  "write mask of 0.");
    case ReadOnlyView: return tr("The scene binds this buffer as read-only, so writes are off.");
    case NoStencilBits: return tr("There are no stencil bits, so the stencil test does nothing.");
    case NoDepthSwitch:
        return tr("WebGPU has no switch for the depth test. Always passing and never writing does "
                  "the same.");
    case NoStencilSwitch:
        return tr(
            "WebGPU has no switch for the stencil test. Its default stencil state does nothing.");
    //: %2 and %3 are stencil operations.
    case StencilNamesDiffer:
        return tr("Direct3D's %2 is %3 here: plain INCR and DECR wrap in Direct3D, but saturate in "
                  "OpenGL.");
    case StencilRefMasked: return tr("Direct3D uses only the low 8 bits of the reference.");
    case MinMaxNeedOne:
        return tr("min and max ignore the factors, and WebGPU requires both to be \"one\".");
    case AlphaFactorByConstant:
        return tr("%1 has no ALPHA_FACTOR. A blend constant with its alpha in all four channels "
                  "does the same.");
    case CoverageTurnsOffAlpha:
        return tr("The shader writes SV_Coverage, which turns alpha-to-coverage off in Direct3D. "
                  "In %1 you must turn it off yourself.");
    case OriginAtBottom: return tr("OpenGL counts rows from the bottom.");
    case ViewportFlipped:
        return tr("A negative height (Vulkan 1.1) makes y point up in clip space, as in Direct3D.");
    case MaskByScissor:
        return tr("With one sample, OpenGL ignores the sample mask. An empty scissor rectangle "
                  "rejects everything in its place.");
    //: %1 is an API, and %2 a setting of Direct3D 12.
    case Missing: return tr("%1 has no %2, so it is left out and the result may differ.");
    //: %1 is an API; %2 and %3 are formats.
    case Substituted: return tr("%1 has no %2, so %3 stands in for it.");
    case ConstantsClash:
        return tr("%1 has no ALPHA_FACTOR, and BLEND_FACTOR needs the constant's colour too, so "
                  "the result may differ.");
    case ClipDepthRange:
        return tr("In clip space, OpenGL's z runs from -w to w, and Direct3D's from 0 to w.");
    case NoDepthClamp:
        return tr("Direct3D clamps a biased or shader-written depth to the viewport's range. %1 "
                  "does so only with depth clamping on, which also turns clipping off.");
    case BiasUnit: return tr("In %1, the size of a depth bias step varies between GPUs.");
    case BiasIsWhole: return tr("This bias is an integer, so it cannot hold the scene's value.");
    case SnormFactor:
        return tr(
            "On an SNORM target, Direct3D lets the factor 1 - x reach 2. %1 may stop it at 1.");
    case AlphaToCoverageNeeds:
        return tr("WebGPU allows alpha-to-coverage only with several samples and a target 0 that "
                  "blends and has alpha, so it is left off.");
    case AlphaToCoverageOneSample:
        return tr("With one sample, OpenGL ignores alpha-to-coverage, and Direct3D does not.");
    case SampleCount: return tr("WebGPU has only 1 or 4 samples, so 4 stands in for %2.");
    case ViewportReversed:
        return tr("%1 may refuse a viewport whose minimum depth is above its maximum.");
    }
    return {};
}

/// Whatever the text holds, none of it can leave the comment or take the next line into it.
QStringList comment(QString text, int columns = kCommentColumns, int indent = 0) {
    static const QRegularExpression breaksAndControls(
        R"([\p{Cc}\p{Zl}\p{Zp}\x{202A}-\x{202E}\x{2066}-\x{2069}]+)");
    text.replace(breaksAndControls, " ");
    QStringList lines{QString()};
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    for (qsizetype from = 0; breaks.toNextBoundary() > 0; from = breaks.position()) {
        const QString word = text.mid(from, breaks.position() - from);
        if (!lines.last().isEmpty() && columnsOf(lines.last() + word.trimmed()) > columns)
            lines << QString();
        lines.last() += word;
    }
    for (QString& line : lines) {
        line = QString(indent * kIndentWidth, u' ') + "// " + line.trimmed();
        if (line.endsWith(u'\\') || line.endsWith(u"?\?/"))
            line += " //";
    }
    return lines;
}

QStringList textOf(const Listing& listing, Api api, int columns = kCommentColumns) {
    QStringList lines;
    for (const CodeLine& line : listing) {
        if (!line.note) {
            lines << QString(line.indent * kIndentWidth, u' ') + toQString(line.text);
            continue;
        }
        QStringList arguments;
        for (const std::string& argument : line.arguments)
            arguments << toQString(argument);
        lines << comment(describe(*line.note, arguments, api), columns, line.indent);
    }
    return lines;
}

QStringList heading(const Scene& scene, const StateFunction& function) {
    constexpr qsizetype kMostNamed = 8;
    QStringList draws;
    for (const int index : function.draws) {
        if (draws.size() == kMostNamed) {
            draws << "…";
            break;
        }
        draws << drawName(scene, index);
    }
    const QString state = toQString(scene.draws[function.draws[0]].stateName);
    //: %1 is a list of draws.
    return comment(state.isEmpty()
                       ? Code::tr("The state of: %1").arg(draws.join(u", "))
                       //: %1 is a state's name, and %2 a list of draws.
                       : Code::tr("The state “%1”, used by: %2").arg(state, draws.join(u", ")));
}

} // namespace

QString apiTitle(Api api) {
    return toQString(kApiNames[static_cast<int>(api)].title);
}

QString describe(CodeNote note, const QStringList& arguments, Api api) {
    return fillIn(Code::sentence(note), QStringList{apiTitle(api)} + arguments);
}

QStringList sceneCodeText(const Scene& scene, Api api) {
    const SceneCode code = sceneCode(scene, api);
    QStringList lines = scene.title.empty() ? QStringList() : comment(toQString(scene.title));
    //: %1 is an API, such as Vulkan.
    lines << comment(
        Code::tr("The scene's states for %1, written by Fragstack.").arg(apiTitle(api)));
    lines << textOf(code.preamble, api);
    if (code.functions.empty())
        lines << comment(Code::tr("The scene has no draws, so no state is in use."));
    for (const StateFunction& function : code.functions)
        lines << QString() << heading(scene, function) << textOf(function.lines, api);
    return lines;
}

QStringList drawCodeText(const Scene& scene, int drawIndex, Api api, int columns) {
    QStringList lines;
    for (const Diagnostic& diagnostic : validateDraw(scene, drawIndex)) {
        if (diagnostic.isError())
            //: %1 is a sentence that gives the reason.
            lines << comment(Code::tr("Direct3D rejects this state. %1").arg(describe(diagnostic)),
                             columns);
    }
    return lines + textOf(drawCode(scene, drawIndex, api).lines, api, columns);
}

} // namespace fragstack
