#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace fragstack {

/// What is wrong. The comment lists the arguments. Diagnostic::severity() says how bad each is,
/// and app/text has the sentences.
enum class Problem : std::uint8_t {
    // The file cannot be read.
    FileUnreadable, // the system's reason
    FileTooLarge,   // limit in MiB
    BadEncoding,    // code page tried
    EmptyFile,
    NestingTooDeep, // limit
    BadSyntax,
    MissingComma,
    MissingColon,
    BadMemberName,
    BadNumber,
    UnclosedText,
    TextAfterEnd,
    DuplicateMember, // name
    NewerVersion,    // found, supported
    ExpectedObject,
    ExpectedList,
    ExpectedText,
    ExpectedBoolean,
    ExpectedNumber, // found
    ExpectedFinite,
    ExpectedInteger, // lowest, highest, found
    ExpectedRange,   // lowest, highest, found
    ExpectedColor,
    ExpectedChannels,
    WrongLength,   // expected, found
    TooMany,       // limit, found
    MissingMember, // name
    UnknownMember, // found, nearest
    UnknownName,   // found, nearest
    UnknownState,  // found, nearest (may be empty)
    Conflict,      // two members
    NegativeSize,
    BadSampleCount,   // found
    ProbeOutside,     // width, height
    SideTooLong,      // limit, found
    BuffersTooLarge,  // limit in GiB
    TooManyTriangles, // limit
    TooMuchWork,      // limit

    // Direct3D rejects the state, or leaves its result undefined.
    ColorFactorInAlpha, // factor
    BlendWithLogicOp,
    LogicOpIndependent,
    LogicOpNeedsUint, // slot, format
    BlendOnInteger,   // slot, format
    DualSourceSlot,   // slot
    DualSourceOutput,
    DualSourceOp, // operation
    ViewportRange,
    NeedsOutputAlpha,

    // Legal, but almost surely a mistake.
    LegacyEncoding, // code page
    SampleMaskEmpty,
    WritesNothing,
    DepthWriteWithoutTest,
    DepthWriteReadOnly,
    NoStencilBits,
    StencilRefWide, // reference, its low byte
    FrontFaceOnly,
    FactorsWithoutBlend,
    SlotIgnored,  // slot
    BiasFraction, // bias
    BoundsEmpty,
    ScissorEmpty,
    ViewportReversed,
    CoverageOverridesAlpha,
    AlphaToCoverageOneSample,
    ColorLooksLikeBytes, // value
    FractionInInteger,   // value
    LogicSourceWide,     // value, bits
    ClearDepthClamped,   // value
    NoEffectOnFigure,
};

enum class Severity : std::uint8_t {
    /// There is no scene to show.
    Unreadable,
    /// The scene can be opened and mended, but Direct3D would not run it.
    Invalid,
    Warning,
};

/// A place in a file, as member names and list positions: {"draws", "[2]", "color"}.
using MemberPath = std::vector<std::string>;

MemberPath operator/(MemberPath path, std::string member);
MemberPath operator/(MemberPath path, int index);
/// "draws[2].color"
std::string toString(const MemberPath& path);

struct Diagnostic {
    Problem problem;
    MemberPath path;
    std::vector<std::string> arguments;
    /// Counted from 1; 0 when there is no line to point at.
    int line = 0;

    Severity severity() const;
    bool isError() const { return severity() != Severity::Warning; }
    bool operator==(const Diagnostic&) const = default;
};

using Diagnostics = std::vector<Diagnostic>;

bool hasError(std::span<const Diagnostic> diagnostics);

/// The shortest text that reads back as the same float: "0.6", "-0.0", "NaN", "Infinity".
std::string shortestText(float value);

} // namespace fragstack
