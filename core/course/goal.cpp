#include "core/course/goal.h"

#include "core/course/facts.h"
#include "core/render/pixel_contents.h"
#include "core/render/renderer.h"
#include "core/scene/validation.h"
#include "core/state/convert.h"

#include <algorithm>

namespace fragstack {
namespace {

/// A finished frame, read a row at a time so that formats may differ between two of them.
class Result {
public:
    Result(const Scene& scene, bool tallied)
        : m_frame(render(buildGeometry(scene), {.tallies = tallied ? &m_tallies : nullptr})) {}

    Values row(Compared buffer, int y) const {
        Values numbers;
        for (int x = 0; x < m_frame.framebuffer.width; ++x)
            addPixel(buffer, x, y, numbers);
        return numbers;
    }

private:
    void addPixel(Compared buffer, int x, int y, Values& numbers) const {
        const PixelContents pixel(m_frame, {x, y});
        const auto add = [&](const std::optional<StoredNumber>& number) {
            if (number)
                numbers.push_back(number->value());
        };
        switch (buffer) {
        case Compared::Rgb: return addChannels(pixel, 0, kAlpha, numbers);
        case Compared::Alpha: return addChannels(pixel, kAlpha, kAlpha + 1, numbers);
        case Compared::Depth: return add(pixel.depth());
        case Compared::Stencil: return add(pixel.stencil());
        case Compared::Overdraw:
            return numbers.push_back(
                m_tallies[static_cast<std::size_t>(y) * m_frame.framebuffer.width + x].written);
        }
    }

    void addChannels(const PixelContents& pixel, int first, int end, Values& numbers) const {
        for (int slot = 0; slot < m_frame.framebuffer.slotCount(); ++slot) {
            for (int c = first; pixel.color(slot) && c < end; ++c) {
                const std::optional<StoredNumber> number = pixel.channel(slot, c);
                numbers.push_back(number ? number->value() : missingChannelValue(c));
            }
        }
    }

    std::vector<PixelTally> m_tallies;
    Frame m_frame;
};

bool buffersMatch(const Goal& goal, const Scene& scene) {
    if (scene.framebuffer.bounds() != goal.solution.framebuffer.bounds())
        return false;
    const bool tallied = std::ranges::count(goal.matches, Compared::Overdraw) > 0;
    const Result reached(scene, tallied);
    const Result wanted(goal.solution, tallied);
    for (const Compared buffer : goal.matches) {
        for (int y = 0; y < scene.framebuffer.height; ++y) {
            if (!agree(reached.row(buffer, y), wanted.row(buffer, y), goal.tolerance))
                return false;
        }
    }
    return true;
}

} // namespace

bool meetsGoal(const LessonStep& step, const Scene& scene) {
    if (!checkLimits(scene).empty() || hasError(validate(scene)))
        return false;
    const Goal& goal = *step.goal;
    const PixelFacts facts(step, scene);
    const bool valuesHold = std::ranges::all_of(goal.values, [&](const auto& wanted) {
        return agree(facts.stored(wanted.first, scene.drawCount()), wanted.second, goal.tolerance);
    });
    return valuesHold && (goal.matches.empty() || buffersMatch(goal, scene));
}

} // namespace fragstack
