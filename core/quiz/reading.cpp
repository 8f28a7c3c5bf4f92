#include "core/quiz/reading.h"

#include "core/state/convert.h"

#include <algorithm>
#include <cmath>

namespace fragstack {
namespace {

double valueOf(Channel channel, std::uint32_t code) {
    const bool isCode = channel.encoding == Encoding::Unorm || channel.encoding == Encoding::Srgb ||
                        channel.encoding == Encoding::Snorm;
    return storedNumber(channel, code) / (isCode ? channel.largestCode() : 1);
}

double distance(const Values& a, const Values& b) {
    constexpr double kFar = std::numeric_limits<double>::infinity();
    if (a.size() != b.size())
        return kFar;
    double largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (std::isnan(a[i]) != std::isnan(b[i]))
            return kFar;
        if (!std::isnan(a[i]) && a[i] != b[i])
            largest = std::max(largest, std::abs(a[i] - b[i]));
    }
    return largest;
}

} // namespace

Values finalValues(const Scene& scene, const Reading& reading) {
    return finalValues(scene.framebuffer, traceProbe(scene), reading);
}

Values finalValues(const Framebuffer& framebuffer, const PixelTrace& trace,
                   const Reading& reading) {
    const StoredSample& stored = trace.end(reading.focus().sample);
    if (reading.quantity == Quantity::Depth)
        return framebuffer.depthStencil ? Values{valueOf(framebuffer.depthChannel(), stored.depth)}
                                        : Values{};
    if (reading.quantity == Quantity::Stencil)
        return framebuffer.hasStencil() ? Values{static_cast<double>(stored.stencil)} : Values{};
    const Target* target = framebuffer.target(reading.slot);
    if (!target)
        return {};
    const ColorLayout& layout = layoutOf(target->format);
    const bool resolves = !reading.sample && framebuffer.samples > 1 && !layout.isInteger();
    const ColorCodes codes =
        resolves ? resolvedAfter(framebuffer, trace, trace.fragmentCount(), reading.slot)
                 : stored.color[reading.slot];
    Values values(reading.channels);
    for (int c = 0; c < reading.channels; ++c)
        values[c] = layout.channel(c).present() ? valueOf(layout.channel(c), codes[c])
                                                : missingChannelValue(c);
    return values;
}

double toleranceOf(const Scene& scene, const Reading& reading) {
    if (reading.quantity == Quantity::Depth)
        return 0.0006;
    const Target* target = scene.framebuffer.target(reading.slot);
    const bool whole =
        reading.quantity == Quantity::Stencil || (target && layoutOf(target->format).isInteger());
    return whole ? 0 : 0.006;
}

bool agree(const Values& a, const Values& b, double tolerance) {
    return distance(a, b) <= tolerance;
}

} // namespace fragstack
