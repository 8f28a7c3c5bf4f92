#include "app/models/frame/layer.h"

#include "app/files/image_file.h"

namespace fragstack {
namespace {

Mark markOf(Outcome outcome) {
    switch (outcome) {
    case Outcome::Masked: return Mark::Masked;
    case Outcome::OutOfBounds: return Mark::Bounds;
    case Outcome::StencilFailed: return Mark::Stencil;
    case Outcome::DepthFailed: return Mark::Depth;
    default: return Mark::None;
    }
}

/// A dim grey picture, against which marks stand out.
Picture dimmed(Picture picture) {
    for (std::uint32_t& pixel : picture) {
        const int level = 24 + qGray(pixel) * 2 / 5;
        pixel = qRgb(level, level, level + 6);
    }
    return picture;
}

template <class MarkAt>
Layer marked(const FrameSources& sources, MarkAt markAt) {
    const Framebuffer& size = sources.frame->framebuffer;
    Layer layer{toImage(dimmed(colorPicture(*sources.frame, sources.slot)), size)};
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x)
            layer.marks.push_back(markAt(x, y));
    }
    return layer;
}

/// Frames of different formats are compared by what a monitor shows of them.
Layer differences(const FrameSources& sources) {
    const Frame& frame = *sources.frame;
    if (!sources.other || sources.other->region != frame.region)
        return {};
    const Picture mine = colorPicture(frame, sources.slot);
    const Picture theirs = colorPicture(*sources.other, sources.slot);
    return marked(sources, [&](int x, int y) {
        const std::size_t index = static_cast<std::size_t>(y) * frame.framebuffer.width + x;
        return mine[index] == theirs[index] ? Mark::None : Mark::Differs;
    });
}

} // namespace

QRgb hatch(Mark mark, int x, int y) {
    constexpr int kPeriod = 8;
    const auto onStroke = [](int along) { return along % kPeriod < 2; };
    const int falling = x + (kPeriod - 1) * y;
    switch (mark) {
    case Mark::Masked: return onStroke(x) && onStroke(y) ? 0xFF0C3B2E : 0xFF5CCFA8;
    case Mark::Bounds: return onStroke(y) ? 0xFF3A2168 : 0xFFBC9CF2;
    case Mark::Stencil: return onStroke(falling) ? 0xFF123467 : 0xFF6FAEFF;
    case Mark::Depth: return onStroke(x + y) ? 0xFF6B2604 : 0xFFFF9F57;
    case Mark::Differs: return onStroke(x + y) || onStroke(falling) ? 0xFF70104C : 0xFFFF7AC8;
    case Mark::None: break;
    }
    return 0;
}

const PixelTally* FrameSources::tallyAt(int x, int y) const {
    if (!frame || !tallies || std::ssize(*tallies) != frame->region.area())
        return nullptr;
    return &(*tallies)[static_cast<std::size_t>(y) * frame->framebuffer.width + x];
}

Layer makeLayer(View::Kind view, const FrameSources& sources) {
    const Frame& frame = *sources.frame;
    const auto plain = [&](const Picture& picture) {
        return Layer{toImage(picture, frame.framebuffer)};
    };
    const int sample = std::min(sources.sample, frame.framebuffer.samples - 1);
    const bool tallied = sources.tallyAt(0, 0) != nullptr;
    const auto lastRejection = [&](int x, int y) {
        return markOf(sources.tallyAt(x, y)->lastRejection);
    };
    switch (view) {
    case View::Color: return plain(colorPicture(frame, sources.slot));
    case View::Alpha: return plain(alphaPicture(frame, sources.slot));
    case View::Depth: return plain(depthPicture(frame, sample, sources.stretchDepth));
    case View::Stencil: return plain(stencilPicture(frame, sample));
    case View::Overdraw: return tallied ? plain(overdrawPicture(*sources.tallies)) : Layer{};
    case View::Rejected: return tallied ? marked(sources, lastRejection) : Layer{};
    case View::Differences: return differences(sources);
    }
    return {};
}

} // namespace fragstack
