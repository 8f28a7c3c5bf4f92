#include "core/quiz/reading.h"

#include "core/render/pixel_contents.h"
#include "core/state/convert.h"

#include <algorithm>
#include <cmath>

namespace fragstack {
namespace {

Values exactly(const std::optional<StoredNumber>& number) {
    return number ? Values{number->exact()} : Values{};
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
    const PixelContents pixel(framebuffer, trace, kEndOfFrame, reading.sample);
    switch (reading.quantity) {
    case Quantity::Depth: return exactly(pixel.depth());
    case Quantity::Stencil: return exactly(pixel.stencil());
    case Quantity::PixelColor: break;
    }
    Values values;
    for (int c = 0; pixel.color(reading.slot) && c < reading.channels; ++c) {
        const std::optional<StoredNumber> number = pixel.channel(reading.slot, c);
        values.push_back(number ? number->exact() : missingChannelValue(c));
    }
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
