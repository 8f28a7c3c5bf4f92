#pragma once

#include "core/state/framebuffer.h"

#include <span>
#include <variant>

namespace fragstack {

/// Everything that the buffers hold at one sample, as stored codes.
struct StoredSample {
    std::array<ColorCodes, kMaxTargets> color{};
    std::uint32_t depth = 0;
    std::uint32_t stencil = 0;

    bool operator==(const StoredSample&) const = default;
};

/// The cleared buffers, before any stencil patch.
StoredSample clearedSample(const Framebuffer& framebuffer);
/// What a pixel holds before the first draw.
StoredSample startingSample(const Framebuffer& framebuffer, int x, int y);

/// The mean of a pixel's samples, taken in linear space and converted once.
ColorCodes resolve(ColorFormat format, std::span<const ColorCodes> samples);

/// One channel of a whole buffer, in the smallest integers that hold it.
class Plane {
public:
    Plane() = default;
    Plane(int bits, std::size_t size);

    bool empty() const;
    std::uint32_t at(std::size_t index) const;
    void store(std::size_t first, std::size_t stride, std::span<const std::uint32_t> codes);
    bool operator==(const Plane&) const = default;

private:
    std::variant<std::vector<std::uint8_t>, std::vector<std::uint16_t>, std::vector<std::uint32_t>>
        m_codes;
};

/// The buffers of a rectangle of the target, ordered by row, then column, then sample.
struct Frame {
    explicit Frame(const Framebuffer& layout) : Frame(layout, layout.bounds()) {}
    Frame(Framebuffer layout, PixelRect area);

    Framebuffer framebuffer;
    PixelRect region;
    std::array<std::array<Plane, 4>, kMaxTargets> color;
    Plane depth;
    Plane stencil;

    std::size_t sampleCount() const {
        return static_cast<std::size_t>(region.area()) * framebuffer.samples;
    }
    std::size_t indexOf(int x, int y, int sample = 0) const;
    ColorCodes colorAt(int slot, std::size_t index) const;
    StoredSample sampleAt(std::size_t index) const;
    /// A pixel's resolved colour. Integer formats have no mean, and give sample 0.
    ColorCodes resolvedAt(int slot, int x, int y) const;
    bool operator==(const Frame&) const = default;
};

} // namespace fragstack
