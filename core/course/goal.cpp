#include "core/course/goal.h"

#include "core/course/facts.h"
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
        const Framebuffer& framebuffer = m_frame.framebuffer;
        const std::size_t index = m_frame.indexOf(x, y);
        switch (buffer) {
        case Compared::Rgb: return addChannels(x, y, 0, kAlpha, numbers);
        case Compared::Alpha: return addChannels(x, y, kAlpha, kAlpha + 1, numbers);
        case Compared::Depth:
            if (!m_frame.depth.empty())
                numbers.push_back(decode(framebuffer.depthChannel(), m_frame.depth.at(index)));
            return;
        case Compared::Stencil:
            if (!m_frame.stencil.empty())
                numbers.push_back(m_frame.stencil.at(index));
            return;
        case Compared::Overdraw:
            return numbers.push_back(
                m_tallies[static_cast<std::size_t>(y) * framebuffer.width + x].written);
        }
    }

    void addChannels(int x, int y, int first, int end, Values& numbers) const {
        for (int slot = 0; slot < m_frame.framebuffer.slotCount(); ++slot) {
            const Target* target = m_frame.framebuffer.target(slot);
            if (!target)
                continue;
            const ColorCodes codes = m_frame.resolvedAt(slot, x, y);
            for (int c = first; c < end; ++c) {
                const Channel channel = layoutOf(target->format).channel(c);
                numbers.push_back(channel.present() ? storedValue(channel, codes[c])
                                                    : missingChannelValue(c));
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
