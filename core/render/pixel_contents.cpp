#include "core/render/pixel_contents.h"

#include "core/state/convert.h"

namespace fragstack {

double StoredNumber::raw() const {
    return storedNumber(channel, code);
}

double StoredNumber::exact() const {
    const bool normalized = channel.encoding == Encoding::Unorm ||
                            channel.encoding == Encoding::Srgb ||
                            channel.encoding == Encoding::Snorm;
    return raw() / (normalized ? channel.largestCode() : 1);
}

float StoredNumber::value() const {
    return storedValue(channel, code);
}

PixelContents::PixelContents(const Framebuffer& framebuffer, const PixelTrace& trace, Moment moment,
                             std::optional<int> sample)
    : m_framebuffer(framebuffer) {
    const int done = trace.fragmentsBy(moment);
    m_stored = trace.after(done, sample.value_or(0));
    for (int slot = 0; !sample && framebuffer.samples > 1 && slot < framebuffer.slotCount(); ++slot)
        m_stored.color[slot] = resolvedAfter(framebuffer, trace, done, slot);
}

PixelContents::PixelContents(const Frame& frame, Pixel pixel, std::optional<int> sample)
    : m_framebuffer(frame.framebuffer),
      m_stored(frame.sampleAt(frame.indexOf(pixel.x, pixel.y, sample.value_or(0)))) {
    for (int slot = 0; !sample && m_framebuffer.samples > 1 && slot < m_framebuffer.slotCount();
         ++slot)
        m_stored.color[slot] = frame.resolvedAt(slot, pixel.x, pixel.y);
}

std::optional<ColorCodes> PixelContents::color(int slot) const {
    return m_framebuffer.target(slot) ? std::optional(m_stored.color[slot]) : std::nullopt;
}

std::optional<StoredNumber> PixelContents::channel(int slot, int index) const {
    const Target* target = m_framebuffer.target(slot);
    if (!target || !layoutOf(target->format).channel(index).present())
        return std::nullopt;
    return StoredNumber{layoutOf(target->format).channel(index), m_stored.color[slot][index]};
}

std::optional<StoredNumber> PixelContents::depth() const {
    if (!m_framebuffer.depthStencil)
        return std::nullopt;
    return StoredNumber{m_framebuffer.depthChannel(), m_stored.depth};
}

std::optional<StoredNumber> PixelContents::stencil() const {
    if (!m_framebuffer.hasStencil())
        return std::nullopt;
    return StoredNumber{{Encoding::Uint, 8}, m_stored.stencil};
}

} // namespace fragstack
