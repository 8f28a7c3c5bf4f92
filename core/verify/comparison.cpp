#include "core/verify/comparison.h"

#include "core/state/convert.h"

#include <cmath>
#include <numeric>

namespace fragstack {
namespace {

constexpr Channel kStencilChannel{Encoding::Uint, 8};

/// The largest difference of each kind at one sample.
struct Findings {
    std::optional<Difference> tolerated;
    std::optional<Difference> beyond;
    std::optional<Latitude> excuse;
};

void keepWorse(std::optional<Difference>& kept, const std::optional<Difference>& candidate) {
    if (candidate && (!kept || candidate->steps > kept->steps))
        kept = candidate;
}

void weigh(Difference where, Channel channel, std::uint32_t expected, std::uint32_t found,
           double allowed, std::optional<Latitude> latitude, Findings& findings) {
    if (expected == found)
        return;
    const double a = decode(channel, expected);
    const double b = decode(channel, found);
    if (std::isnan(a) && std::isnan(b))
        return;
    const double distance = a == b ? 0 : std::abs(a - b);
    where.expected = storedNumber(channel, expected);
    where.found = storedNumber(channel, found);
    where.steps = channel.encoding == Encoding::Float ? distance / stepAt(channel, expected)
                                                      : std::abs(where.expected - where.found);
    if (std::isnan(where.steps))
        where.steps = INFINITY;
    // Normalized values are measured in whole steps: decoding them to float rounds.
    const bool evenSteps =
        channel.encoding == Encoding::Unorm || channel.encoding == Encoding::Snorm;
    if ((evenSteps && distance > 0 ? where.steps * stepAt(channel, expected) : distance) <= allowed)
        keepWorse(findings.tolerated, where);
    else if (latitude)
        findings.excuse = latitude;
    else
        keepWorse(findings.beyond, where);
}

Findings examine(const Framebuffer& framebuffer, const Difference& where,
                 const StoredSample& expected, const StoredSample& found,
                 const Tolerance& tolerance) {
    const auto open = [&](std::optional<Latitude> own) {
        return tolerance.anyValue ? tolerance.anyValue : own;
    };
    Findings findings;
    Difference at = where;
    for (at.slot = 0; at.slot < framebuffer.slotCount(); ++at.slot) {
        const Target* target = framebuffer.target(at.slot);
        for (at.channel = 0; target && at.channel < 4; ++at.channel) {
            weigh(at, layoutOf(target->format).channel(at.channel),
                  expected.color[at.slot][at.channel], found.color[at.slot][at.channel],
                  tolerance.color[at.slot][at.channel], open(tolerance.anyColor), findings);
        }
    }
    at = where;
    at.buffer = BufferKind::Depth;
    weigh(at, framebuffer.depthChannel(), expected.depth, found.depth, tolerance.depth,
          open(tolerance.anyDepth), findings);
    at.buffer = BufferKind::Stencil;
    weigh(at, kStencilChannel, expected.stencil, found.stencil, 0, tolerance.anyValue, findings);
    return findings;
}

class Tally {
public:
    void add(const Findings& findings) {
        keepWorse(m_beyond, findings.beyond);
        if (findings.beyond) {
            ++m_counts.differing;
        } else if (findings.excuse) {
            ++m_counts.excused[static_cast<int>(*findings.excuse)];
        } else if (findings.tolerated) {
            ++m_counts.withinTolerance;
            keepWorse(m_tolerated, findings.tolerated);
        }
    }

    void add(const Tally& other) {
        m_counts.addCounts(other.m_counts);
        keepWorse(m_beyond, other.m_beyond);
        keepWorse(m_tolerated, other.m_tolerated);
    }

    Comparison result(std::size_t samples) const {
        Comparison comparison = m_counts;
        comparison.samples = static_cast<std::int64_t>(samples);
        comparison.worst = m_beyond ? m_beyond : m_tolerated;
        return comparison;
    }

private:
    Comparison m_counts;
    std::optional<Difference> m_beyond;
    std::optional<Difference> m_tolerated;
};

/// One step is within every tolerance of an evenly spaced format, which spares most samples a
/// trace.
Tolerance oneStep(const Framebuffer& framebuffer) {
    const auto step = [](Channel channel) {
        const bool even =
            channel.encoding == Encoding::Unorm || channel.encoding == Encoding::Snorm;
        return even && channel.present() ? stepAt(channel, 0) : 0;
    };
    Tolerance tolerance{.depth = step(framebuffer.depthChannel())};
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        const Target* target = framebuffer.target(slot);
        for (int c = 0; target && c < 4; ++c)
            tolerance.color[slot][c] = step(layoutOf(target->format).channel(c));
    }
    return tolerance;
}

Tally compareRow(const Geometry& geometry, const Frame& expected, const Frame& found, int y,
                 Moment until) {
    const Framebuffer& framebuffer = geometry.framebuffer;
    const Tolerance least = oneStep(framebuffer);
    Tally tally;
    for (int x = found.region.left; x < found.region.right; ++x) {
        std::optional<PixelTrace> trace;
        for (int sample = 0; sample < framebuffer.samples; ++sample) {
            const StoredSample a = expected.sampleAt(expected.indexOf(x, y, sample));
            const StoredSample b = found.sampleAt(found.indexOf(x, y, sample));
            if (a == b)
                continue;
            const Difference where{{x, y}, sample};
            Findings findings = examine(framebuffer, where, a, b, least);
            if (findings.beyond) {
                if (!trace)
                    trace = tracePixel(geometry, {x, y});
                findings =
                    examine(framebuffer, where, a, b, toleranceAt(geometry, *trace, sample, until));
            }
            tally.add(findings);
        }
    }
    return tally;
}

} // namespace

std::int64_t Comparison::excusedTotal() const {
    return std::accumulate(excused.begin(), excused.end(), std::int64_t{0});
}

void Comparison::addCounts(const Comparison& other) {
    samples += other.samples;
    withinTolerance += other.withinTolerance;
    differing += other.differing;
    std::ranges::transform(excused, other.excused, excused.begin(), std::plus{});
}

Comparison compareFrames(const Geometry& geometry, const Frame& expected, const Frame& found,
                         Moment until, const CancelFlag* cancel) {
    constexpr std::size_t kSamplesWorthThreads = 1 << 14;
    std::vector<Tally> rows(found.region.bottom - found.region.top);
    forEachInParallel(
        static_cast<int>(rows.size()), found.sampleCount() >= kSamplesWorthThreads, [&] {
            return [&](int row) {
                if (!isCancelled(cancel))
                    rows[row] =
                        compareRow(geometry, expected, found, found.region.top + row, until);
            };
        });
    Tally total;
    for (const Tally& row : rows)
        total.add(row);
    return total.result(found.sampleCount());
}

Comparison comparePixel(const Geometry& geometry, const PixelTrace& trace, const Frame& found,
                        Moment until) {
    const int drawn = trace.fragmentsBy(until);
    Tally tally;
    for (int sample = 0; sample < geometry.framebuffer.samples; ++sample) {
        tally.add(examine(geometry.framebuffer, {trace.pixel, sample}, trace.after(drawn, sample),
                          found.sampleAt(found.indexOf(trace.pixel.x, trace.pixel.y, sample)),
                          toleranceAt(geometry, trace, sample, until)));
    }
    return tally.result(static_cast<std::size_t>(geometry.framebuffer.samples));
}

Comparison compareFrames(const Geometry& geometry, const Frame& expected, const Frame& found,
                         int triangleLimit, const CancelFlag* cancel) {
    return compareFrames(geometry, expected, found, geometry.momentAfter(triangleLimit), cancel);
}

Comparison comparePixel(const Geometry& geometry, const PixelTrace& trace, const Frame& found,
                        int triangleLimit) {
    return comparePixel(geometry, trace, found, geometry.momentAfter(triangleLimit));
}

} // namespace fragstack
