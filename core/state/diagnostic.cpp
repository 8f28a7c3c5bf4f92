#include "core/state/diagnostic.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace fragstack {

MemberPath operator/(MemberPath path, std::string member) {
    path.push_back(std::move(member));
    return path;
}

MemberPath operator/(MemberPath path, int index) {
    path.push_back('[' + std::to_string(index) + ']');
    return path;
}

std::string toString(const MemberPath& path) {
    std::string text;
    for (const std::string& part : path) {
        if (!text.empty() && !part.starts_with('['))
            text += '.';
        text += part;
    }
    return text;
}

Severity Diagnostic::severity() const {
    using enum Problem;
    switch (problem) {
    case FileUnreadable:
    case FileTooLarge:
    case BadEncoding:
    case EmptyFile:
    case NestingTooDeep:
    case BadSyntax:
    case MissingComma:
    case MissingColon:
    case BadMemberName:
    case BadNumber:
    case UnclosedText:
    case TextAfterEnd:
    case DuplicateMember:
    case NewerVersion:
    case ExpectedObject:
    case ExpectedList:
    case ExpectedText:
    case ExpectedBoolean:
    case ExpectedNumber:
    case ExpectedFinite:
    case ExpectedInteger:
    case ExpectedRange:
    case ExpectedColor:
    case ExpectedChannels:
    case WrongLength:
    case TooMany:
    case MissingMember:
    case UnknownMember:
    case UnknownName:
    case UnknownState:
    case Conflict:
    case NegativeSize:
    case BadSampleCount:
    case ProbeOutside:
    case SideTooLong:
    case BuffersTooLarge:
    case TooManyTriangles:
    case TooMuchWork: return Severity::Unreadable;
    case ColorFactorInAlpha:
    case BlendWithLogicOp:
    case LogicOpIndependent:
    case LogicOpNeedsUint:
    case BlendOnInteger:
    case DualSourceSlot:
    case DualSourceOutput:
    case DualSourceOp:
    case ViewportRange:
    case NeedsOutputAlpha: return Severity::Invalid;
    case LegacyEncoding:
    case SampleMaskEmpty:
    case WritesNothing:
    case DepthWriteWithoutTest:
    case DepthWriteReadOnly:
    case NoStencilBits:
    case StencilRefWide:
    case FrontFaceOnly:
    case FactorsWithoutBlend:
    case SlotIgnored:
    case BiasFraction:
    case BoundsEmpty:
    case ScissorEmpty:
    case ViewportReversed:
    case CoverageOverridesAlpha:
    case AlphaToCoverageOneSample:
    case ColorLooksLikeBytes:
    case FractionInInteger:
    case LogicSourceWide:
    case ClearDepthClamped:
    case NoEffectOnFigure: return Severity::Warning;
    }
    return Severity::Unreadable;
}

bool hasError(std::span<const Diagnostic> diagnostics) {
    return std::ranges::any_of(diagnostics, &Diagnostic::isError);
}

std::string shortestText(float value) {
    if (std::isnan(value))
        return "NaN";
    if (std::isinf(value))
        return value > 0 ? "Infinity" : "-Infinity";
    if (value == 0)
        return std::signbit(value) ? "-0.0" : "0";
    const bool plain = std::abs(value) >= 1e-6F && std::abs(value) < 1e9F;
    std::array<char, 32> buffer{};
    const auto end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                      plain ? std::chars_format::fixed : std::chars_format::scientific);
    return {buffer.data(), end.ptr};
}

} // namespace fragstack
