#include "core/scene/stencil_paint.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace fragstack {
namespace {

class Canvas {
public:
    Canvas(PixelRect bounds, std::uint8_t background)
        : m_bounds(bounds), m_background(background),
          m_values(static_cast<std::size_t>(bounds.area()), background) {}

    void fill(PixelRect rect, std::uint8_t value) {
        rect = rect.intersected(m_bounds);
        for (int y = rect.top; !rect.empty() && y < rect.bottom; ++y)
            std::fill(row(y) + rect.left, row(y) + rect.right, value);
    }

    void dab(int x, int y, int diameter, std::uint8_t value) {
        const double radius = diameter / 2.0;
        for (int dy = -diameter / 2; dy <= diameter / 2; ++dy) {
            const auto reach =
                static_cast<int>(std::sqrt(std::max(radius * radius - dy * dy, 0.0)));
            fill({x - reach, y + dy, x + reach + 1, y + dy + 1}, value);
        }
    }

    /// Runs along each row, joined to an equal run in the row above.
    std::vector<StencilPatch> patches() {
        std::vector<StencilPatch> found;
        std::map<std::array<int, 3>, std::size_t> above;
        for (int y = 0; y < m_bounds.bottom; ++y) {
            std::map<std::array<int, 3>, std::size_t> here;
            for (int x = 0, end = 0; x < m_bounds.right; x = end) {
                const std::uint8_t value = row(y)[x];
                while (end < m_bounds.right && row(y)[end] == value)
                    ++end;
                if (value == m_background)
                    continue;
                const std::array<int, 3> run{x, end, value};
                const auto joined = above.find(run);
                here[run] = joined == above.end() ? found.size() : joined->second;
                if (joined == above.end())
                    found.push_back({{x, y, end - x, 1}, value});
                else
                    ++found[joined->second].rect[3];
            }
            above = std::move(here);
        }
        return found;
    }

private:
    std::uint8_t* row(int y) { return m_values.data() + std::ptrdiff_t{y} * m_bounds.right; }

    PixelRect m_bounds;
    std::uint8_t m_background;
    std::vector<std::uint8_t> m_values;
};

} // namespace

void paintStencil(Framebuffer& framebuffer, Pixel from, Pixel to, int diameter,
                  std::uint8_t value) {
    if (!framebuffer.depthStencil)
        return;
    DepthStencilView& view = *framebuffer.depthStencil;
    Canvas canvas(framebuffer.bounds(), view.clearStencil);
    for (const StencilPatch& patch : view.stencilPatches)
        canvas.fill(patch.pixels(), patch.value);
    const int steps = std::max({std::abs(to.x - from.x), std::abs(to.y - from.y), 1});
    for (int step = 0; step <= steps; ++step) {
        const auto along = [&](int a, int b) {
            return static_cast<int>(
                std::lround(std::lerp(a, b, static_cast<double>(step) / steps)));
        };
        canvas.dab(along(from.x, to.x), along(from.y, to.y), diameter, value);
    }
    view.stencilPatches = canvas.patches();
}

} // namespace fragstack
