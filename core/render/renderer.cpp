#include "core/render/renderer.h"

#include "core/merger/merger.h"
#include "core/render/row_buffer.h"

#include <memory>

namespace fragstack {
namespace {

constexpr int kBandHeight = 16;

class TallyKeeper final : public MergeObserver {
public:
    PixelTally* first = nullptr;

    void tested(const TestRun& tests, int count) override {
        const auto bump = [](std::uint16_t& counter) { counter += counter < 0xFFFF ? 1 : 0; };
        for (int i = 0; i < count; ++i) {
            const Outcome outcome = outcomeOf(tests, i);
            bump(outcome == Outcome::Written ? first[i].written : first[i].rejected);
            if (outcome != Outcome::Written)
                first[i].lastRejection = outcome;
        }
    }
};

/// Renders bands of rows. Bands share no pixel, so each thread has one of these and takes no lock.
class BandRenderer {
public:
    BandRenderer(const Geometry& geometry, const RenderOptions& options, Frame& frame)
        : m_geometry(geometry), m_options(options), m_frame(frame), m_row(geometry.framebuffer),
          m_until(std::min(options.until, geometry.momentAfter(options.triangleLimit))) {}

    void renderBand(int band) {
        const Framebuffer& framebuffer = m_geometry.framebuffer;
        const PixelRect rows = framebuffer.bounds().intersected(
            {0, band * kBandHeight, framebuffer.width, (band + 1) * kBandHeight});

        // Pick out the triangles that reach into the band.
        m_triangles.clear();
        for (const Triangle& triangle :
             std::span(m_geometry.triangles).first(m_geometry.trianglesBy(m_until))) {
            if (!triangle.culled && !triangle.bounds.intersected(rows).empty())
                m_triangles.push_back(&triangle);
        }

        // Draw each row of each sample from its clear to its end, while it is in the cache.
        for (int y = rows.top; y < rows.bottom && !isCancelled(m_options.cancel); ++y) {
            for (int sample = 0; sample < framebuffer.samples; ++sample) {
                m_row.clear(y);
                for (const Triangle* triangle : m_triangles) {
                    if (y >= triangle->bounds.top && y < triangle->bounds.bottom)
                        drawSpan(*triangle, y, sample);
                }
                m_row.copyTo(m_frame, y, sample);
            }
        }
    }

private:
    void drawSpan(const Triangle& triangle, int y, int sample) {
        const PreparedDraw& draw = m_geometry.draws[triangle.draw];
        const SampleOffset offset = samplePattern(m_geometry.framebuffer.samples)[sample];
        const Span span =
            triangle.outline.span(y, offset, {triangle.bounds.left, triangle.bounds.right});
        const bool tallied = m_options.tallies && sample == 0;
        for (int x = span.begin; x < span.end; x += kRunLength) {
            m_fragments.count = std::min(kRunLength, span.end - x);
            m_fragments.sample = sample;
            draw.shader.shade(triangle, x, y, offset, m_fragments);
            if (tallied)
                m_keeper.first = &(
                    *m_options
                         .tallies)[static_cast<std::size_t>(y) * m_geometry.framebuffer.width + x];
            m_merger.merge(draw.setup, m_fragments, m_row.from(x), tallied ? &m_keeper : nullptr);
        }
    }

    FragmentRun m_fragments;
    Merger m_merger;
    const Geometry& m_geometry;
    const RenderOptions& m_options;
    Frame& m_frame;
    RowBuffer m_row;
    Moment m_until;
    TallyKeeper m_keeper;
    std::vector<const Triangle*> m_triangles;
};

} // namespace

Frame render(const Geometry& geometry, const RenderOptions& options) {
    constexpr std::size_t kSamplesWorthThreads = 1 << 15;
    const Framebuffer& framebuffer = geometry.framebuffer;
    Frame frame(framebuffer);
    if (options.tallies)
        options.tallies->assign(static_cast<std::size_t>(framebuffer.bounds().area()), {});
    const int bands = (framebuffer.height + kBandHeight - 1) / kBandHeight;
    forEachInParallel(bands, frame.sampleCount() >= kSamplesWorthThreads, [&] {
        return [renderer = std::make_unique<BandRenderer>(geometry, options, frame)](int band) {
            renderer->renderBand(band);
        };
    });
    return frame;
}

Frame render(const Scene& scene) {
    return render(buildGeometry(scene));
}

} // namespace fragstack
