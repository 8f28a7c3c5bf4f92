#pragma once

#include "core/render/trace.h"

// Direct3D has no single bit-exact answer. This works out from a sample's trace what range of
// values a conforming GPU may store there. docs/conformance.md justifies each term.
namespace fragstack {

/// Why a sample may hold something else altogether without either engine being wrong.
enum class Latitude : std::uint8_t {
    /// The sample lies exactly on an edge, and only Direct3D fixes the fill rule.
    EdgeTie,
    /// Two depths are closer than interpolation and rounding can be trusted.
    DepthTie,
    /// A computed alpha is within rounding of the alpha test's threshold.
    AlphaTie,
    /// Which samples a partial alpha keeps is the vendor's choice.
    AlphaToCoverage,
    /// The size of a depth bias step is the vendor's choice.
    BiasUnit,
    /// A NaN or an infinity met the blender, where hardware takes short cuts.
    NonFinite,
};
inline constexpr int kLatitudeKinds = 6;

/// How far from the engine's value a stored value may be, in the channel's linear units.
struct Tolerance {
    std::array<std::array<double, 4>, kMaxTargets> color{};
    double depth = 0;
    /// Set when a test at this sample could go either way.
    std::optional<Latitude> anyValue;
    /// Set when only the colour, or only the depth, is left open.
    std::optional<Latitude> anyColor;
    std::optional<Latitude> anyDepth;
};

Tolerance toleranceAt(const Geometry& geometry, const PixelTrace& trace, int sample, Moment until);
Tolerance toleranceAt(const Geometry& geometry, const PixelTrace& trace, int sample,
                      int triangleLimit);

/// The distance from a stored code to its neighbours, in linear units.
double stepAt(Channel channel, std::uint32_t code);

} // namespace fragstack
