#pragma once

#include "core/render/frame.h"
#include "core/render/trace.h"

namespace fragstack {

/// One number in a buffer, and the ways to read it.
struct StoredNumber {
    Channel channel;
    std::uint32_t code = 0;

    /// As in memory: the integer code, or a float's value.
    double raw() const;
    /// A normalized channel, sRGB included, is its code over the largest code. Quizzes print this.
    double exact() const;
    /// The same as the float that a shader would read, but with sRGB left encoded.
    float value() const;
};

/// What one pixel holds. Lessons, goals, quizzes and the window all ask here.
/// Without a sample, colours are resolved, and depth and stencil are sample 0's.
class PixelContents {
public:
    /// At a moment of a trace.
    PixelContents(const Framebuffer& framebuffer, const PixelTrace& trace, Moment moment,
                  std::optional<int> sample = {});
    /// In a frame.
    PixelContents(const Frame& frame, Pixel pixel, std::optional<int> sample = {});

    // Each is absent where there is no such buffer or channel.
    std::optional<ColorCodes> color(int slot) const;
    std::optional<StoredNumber> channel(int slot, int index) const;
    std::optional<StoredNumber> depth() const;
    std::optional<StoredNumber> stencil() const;

private:
    const Framebuffer& m_framebuffer;
    StoredSample m_stored;
};

} // namespace fragstack
