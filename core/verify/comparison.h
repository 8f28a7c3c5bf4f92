#pragma once

#include "core/render/parallel.h"
#include "core/verify/tolerance.h"

namespace fragstack {

enum class BufferKind : std::uint8_t { Target, Depth, Stencil };

/// One stored value on which two frames disagree.
struct Difference {
    Pixel pixel;
    int sample = 0;
    BufferKind buffer = BufferKind::Target;
    int slot = 0;
    int channel = 0;
    /// As stored: an integer code, or a float's value.
    double expected = 0;
    double found = 0;
    /// In steps of the format.
    double steps = 0;
};

struct Comparison {
    std::int64_t samples = 0;
    /// Not the same bits, but within what Direct3D allows.
    std::int64_t withinTolerance = 0;
    /// Beyond the tolerance for a reason that is no fault, counted by Latitude.
    std::array<std::int64_t, kLatitudeKinds> excused{};
    std::int64_t differing = 0;
    /// The largest difference among the differing samples, or else among those within tolerance.
    std::optional<Difference> worst;

    bool agrees() const { return differing == 0; }
    std::int64_t excusedTotal() const;
    /// Adds another comparison's counts, and leaves `worst` as it is.
    void addCounts(const Comparison& other);
};

/// Judges a GPU's buffers, sample by sample, against the engine's for the same geometry.
/// `found` may be a part of the target.
Comparison compareFrames(const Geometry& geometry, const Frame& expected, const Frame& found,
                         Moment until, const CancelFlag* cancel = nullptr);

/// The same for the one pixel of a trace, with no need of a whole render.
Comparison comparePixel(const Geometry& geometry, const PixelTrace& trace, const Frame& found,
                        Moment until);

// The same two, for frames that are drawn up to a count of triangles.
Comparison compareFrames(const Geometry& geometry, const Frame& expected, const Frame& found,
                         int triangleLimit = kAllTriangles, const CancelFlag* cancel = nullptr);
Comparison comparePixel(const Geometry& geometry, const PixelTrace& trace, const Frame& found,
                        int triangleLimit);

} // namespace fragstack
