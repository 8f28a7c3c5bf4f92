#include "core/render/picture.h"

#include "core/state/convert.h"

namespace fragstack {
namespace {

template <class ColorAt>
Picture paint(const Frame& frame, ColorAt colorAt) {
    Picture picture;
    picture.reserve(static_cast<std::size_t>(frame.region.area()));
    for (int y = frame.region.top; y < frame.region.bottom; ++y) {
        for (int x = frame.region.left; x < frame.region.right; ++x)
            picture.push_back(colorAt(x, y));
    }
    return picture;
}

std::uint32_t grey(float level) {
    return packOpaque({level, level, level, 1});
}

Color shownAt(const Frame& frame, int slot, int x, int y) {
    const Target* target = frame.framebuffer.target(slot);
    return target ? displayColor(target->format, frame.resolvedAt(slot, x, y)) : Color{};
}

} // namespace

Color displayColor(ColorFormat format, const ColorCodes& codes) {
    const ColorLayout& layout = layoutOf(format);
    Color color{};
    for (int c = 0; c < 4; ++c) {
        const Channel channel = layout.channel(c);
        const float value =
            channel.present() ? storedValue(channel, codes[c]) : missingChannelValue(c);
        color[c] = clampOrZero(layout.isInteger() ? value / 255 : value, 0, 1);
    }
    return color;
}

std::uint32_t packOpaque(const Color& color) {
    const ColorCodes bytes = encode(ColorFormat::Bgrx8Unorm, color);
    return 0xFF000000 | bytes[0] << 16 | bytes[1] << 8 | bytes[2];
}

Picture colorPicture(const Frame& frame, int slot) {
    return paint(frame, [&](int x, int y) { return packOpaque(shownAt(frame, slot, x, y)); });
}

Picture alphaPicture(const Frame& frame, int slot) {
    return paint(frame, [&](int x, int y) { return grey(shownAt(frame, slot, x, y)[kAlpha]); });
}

Picture depthPicture(const Frame& frame, int sample, bool stretch) {
    const Channel channel = frame.framebuffer.depthChannel();
    const auto depthAt = [&](std::size_t index) {
        return channel.present() ? decode(channel, frame.depth.at(index)) : 1;
    };
    float nearest = 1;
    float farthest = 0;
    for (std::size_t i = 0; stretch && i < frame.sampleCount(); ++i) {
        if (const float depth = depthAt(i); depth < 1) {
            nearest = std::min(nearest, depth);
            farthest = std::max(farthest, depth);
        }
    }
    return paint(frame, [&](int x, int y) {
        const float depth = depthAt(frame.indexOf(x, y, sample));
        const bool spread = nearest < farthest && depth < 1;
        return grey(spread ? 0.1F + 0.75F * (depth - nearest) / (farthest - nearest) : depth);
    });
}

Picture stencilPicture(const Frame& frame, int sample) {
    return paint(frame, [&](int x, int y) {
        return stencilColor(frame.stencil.at(frame.indexOf(x, y, sample)));
    });
}

Picture overdrawPicture(std::span<const PixelTally> tallies) {
    Picture picture(tallies.size());
    std::ranges::transform(tallies, picture.begin(),
                           [](const PixelTally& tally) { return overdrawColor(tally.written); });
    return picture;
}

std::uint32_t stencilColor(std::uint32_t value) {
    constexpr std::uint32_t kColors[] = {0xFF9DBEF5, 0xFF3F6FD1, 0xFF7FD1B9, 0xFF1F7A68,
                                         0xFFD3B4F0, 0xFF7A48B5, 0xFFF2C879};
    return value == 0 ? 0xFFE4E6EC : kColors[(value - 1) % std::size(kColors)];
}

std::uint32_t overdrawColor(int count) {
    constexpr std::uint32_t kColors[] = {0xFF12101F, 0xFF3B1A70, 0xFF84247F, 0xFFC93F6B,
                                         0xFFF4724F, 0xFFFDB45E, 0xFFFCF0A8};
    return kColors[std::min<std::size_t>(count, std::size(kColors) - 1)];
}

} // namespace fragstack
