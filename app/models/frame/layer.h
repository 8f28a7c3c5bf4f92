#pragma once

#include "app/text/views.h"
#include "core/render/renderer.h"

#include <QImage>

#include <memory>

namespace fragstack {

/// Why a pixel is hatched. Each has its own colour and its own strokes.
enum class Mark : std::uint8_t { None, Masked, Bounds, Stencil, Depth, Differs };

/// The colour of a mark at a point of the screen.
QRgb hatch(Mark mark, int x, int y);

/// Below this many points a pixel, hard pixel edges only look uneven.
inline bool showsSmoothly(double pointsPerPixel) {
    return pointsPerPixel < 2.5;
}

/// One view of a frame, ready to paint.
struct Layer {
    QImage picture;
    /// One a pixel, or none at all.
    std::vector<Mark> marks;
};

/// All that the views are made from. Any part may be missing.
struct FrameSources {
    std::shared_ptr<const Frame> frame;
    std::shared_ptr<const std::vector<PixelTally>> tallies;
    /// The frame to mark differences from.
    std::shared_ptr<const Frame> other;
    int slot = 0;
    int sample = 0;
    bool stretchDepth = false;

    /// Null unless they belong to this frame.
    const PixelTally* tallyAt(int x, int y) const;
};

/// Takes time in proportion to the frame.
Layer makeLayer(View::Kind view, const FrameSources& sources);

} // namespace fragstack
