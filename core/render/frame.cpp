#include "core/render/frame.h"

#include "core/raster/sample_pattern.h"
#include "core/state/convert.h"

namespace fragstack {

StoredSample clearedSample(const Framebuffer& framebuffer) {
    StoredSample sample;
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        if (const Target* target = framebuffer.target(slot))
            sample.color[slot] = encode(target->format, target->clear);
    }
    if (const auto& view = framebuffer.depthStencil) {
        sample.depth = encodeDepth(framebuffer.depthChannel(), view->clearDepth);
        sample.stencil = framebuffer.hasStencil() ? view->clearStencil : 0;
    }
    return sample;
}

StoredSample startingSample(const Framebuffer& framebuffer, int x, int y) {
    StoredSample sample = clearedSample(framebuffer);
    for (const StencilPatch& patch : framebuffer.stencilPatches()) {
        if (patch.pixels().contains(x, y))
            sample.stencil = patch.value;
    }
    return sample;
}

ColorCodes resolve(ColorFormat format, std::span<const ColorCodes> samples) {
    if (samples.size() == 1 || layoutOf(format).isInteger())
        return samples[0];
    Color sum = decode(format, samples[0]);
    for (const ColorCodes& sample : samples.subspan(1)) {
        const Color color = decode(format, sample);
        for (int c = 0; c < 4; ++c)
            sum[c] += color[c];
    }
    for (float& channel : sum)
        channel /= static_cast<float>(samples.size());
    return encode(format, sum);
}

Plane::Plane(int bits, std::size_t size) {
    if (bits > 16)
        m_codes = std::vector<std::uint32_t>(size);
    else if (bits > 8)
        m_codes = std::vector<std::uint16_t>(size);
    else if (bits > 0)
        m_codes = std::vector<std::uint8_t>(size);
}

bool Plane::empty() const {
    return std::visit([](const auto& codes) { return codes.empty(); }, m_codes);
}

std::uint32_t Plane::at(std::size_t index) const {
    return std::visit(
        [index](const auto& codes) -> std::uint32_t { return codes.empty() ? 0 : codes[index]; },
        m_codes);
}

void Plane::store(std::size_t first, std::size_t stride, std::span<const std::uint32_t> codes) {
    std::visit(
        [=]<class Code>(std::vector<Code>& stored) {
            if (stored.empty())
                return;
            Code* out = stored.data() + first;
            for (std::size_t i = 0; i < codes.size(); ++i)
                out[i * stride] = static_cast<Code>(codes[i]);
        },
        m_codes);
}

Frame::Frame(Framebuffer layout, PixelRect area) : framebuffer(std::move(layout)), region(area) {
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        const Target* target = framebuffer.target(slot);
        for (int c = 0; target && c < 4; ++c)
            color[slot][c] = Plane(layoutOf(target->format).bits[c], sampleCount());
    }
    depth = Plane(framebuffer.depthChannel().bits, sampleCount());
    stencil = Plane(framebuffer.hasStencil() ? 8 : 0, sampleCount());
}

std::size_t Frame::indexOf(int x, int y, int sample) const {
    const std::size_t pixel =
        static_cast<std::size_t>(y - region.top) * (region.right - region.left) + (x - region.left);
    return pixel * framebuffer.samples + sample;
}

ColorCodes Frame::colorAt(int slot, std::size_t index) const {
    const auto& [r, g, b, a] = color[slot];
    return {r.at(index), g.at(index), b.at(index), a.at(index)};
}

StoredSample Frame::sampleAt(std::size_t index) const {
    StoredSample sample{.depth = depth.at(index), .stencil = stencil.at(index)};
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot)
        sample.color[slot] = colorAt(slot, index);
    return sample;
}

ColorCodes Frame::resolvedAt(int slot, int x, int y) const {
    const Target* target = framebuffer.target(slot);
    if (!target)
        return {};
    std::array<ColorCodes, kMaxSamples> samples;
    for (int sample = 0; sample < framebuffer.samples; ++sample)
        samples[sample] = colorAt(slot, indexOf(x, y, sample));
    return resolve(target->format, std::span(samples).first(framebuffer.samples));
}

} // namespace fragstack
