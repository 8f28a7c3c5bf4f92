#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace fragstack {

/// A comment in generated code. Its arguments are listed here; app/exports has the sentences.
enum class CodeNote : std::uint8_t {
    // What the caller has to do.
    CallerFillsIn, // the parameter, and its members
    CreateOnce,
    SetOutsideState,
    NeedsFeatures, // their names
    NeedsOpenGl,   // the version
    UseYourLoader,
    Formats,          // their names
    SamplesInTarget,  // the count
    DisableAfterDraw, // the capability

    // The same result by other means.
    SlotNotWritten,
    ReadOnlyView,
    NoStencilBits,
    NoDepthSwitch,
    NoStencilSwitch,
    StencilNamesDiffer, // Direct3D's operation, OpenGL's
    StencilRefMasked,
    MinMaxNeedOne,
    AlphaFactorByConstant,
    CoverageTurnsOffAlpha,
    OriginAtBottom,
    ViewportFlipped,
    MaskByScissor,

    // A different result.
    Missing,     // Direct3D's name for what the API lacks
    Substituted, // what the API lacks, what stands in for it
    ConstantsClash,
    ClipDepthRange,
    NoDepthClamp,
    BiasUnit,
    BiasIsWhole,
    SnormFactor,
    AlphaToCoverageNeeds,
    AlphaToCoverageOneSample,
    SampleCount, // the scene's count
    ViewportReversed,
};
inline constexpr int kCodeNotes = static_cast<int>(CodeNote::ViewportReversed) + 1;

/// A line of code, a blank line or a comment.
struct CodeLine {
    int indent = 0;
    std::string text;
    std::optional<CodeNote> note;
    std::vector<std::string> arguments;

    bool operator==(const CodeLine&) const = default;
};

using Listing = std::vector<CodeLine>;

} // namespace fragstack
