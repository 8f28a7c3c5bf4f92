#include "core/scene/validation.h"

#include "core/state/state_rules.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

namespace fragstack {
namespace {

using enum Problem;

void checkColor(const Color& color, ColorFormat format, bool logicOp, const MemberPath& path,
                Diagnostics& found) {
    // Values a little above 1 are how a lesson shows clamping.
    constexpr float kSurelyAByte = 8;
    const ColorLayout& layout = layoutOf(format);
    for (int c = 0; c < 4; ++c) {
        const float value = color[c];
        if (!std::isfinite(value))
            continue;
        if (layout.isNormalized() && value >= kSurelyAByte)
            return found.push_back({ColorLooksLikeBytes, path, {shortestText(value)}});
        if (layout.isInteger() && value != std::trunc(value))
            return found.push_back({FractionInInteger, path, {shortestText(value)}});
        if (layout.isInteger() && logicOp &&
            value > static_cast<float>(layout.channel(c).allBits()))
            return found.push_back(
                {LogicSourceWide, path, {shortestText(value), std::to_string(layout.bits[c])}});
    }
}

void appendUnder(const MemberPath& root, Diagnostics inner, Diagnostics& found) {
    for (Diagnostic& diagnostic : inner) {
        diagnostic.path.insert(diagnostic.path.begin(), root.begin(), root.end());
        found.push_back(std::move(diagnostic));
    }
}

} // namespace

Diagnostics validateFramebuffer(const Framebuffer& framebuffer) {
    Diagnostics found;
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        if (const Target* target = framebuffer.target(slot))
            checkColor(target->clear, target->format, false, MemberPath{"targets"} / slot / "clear",
                       found);
    }
    if (const auto& view = framebuffer.depthStencil;
        view && !(view->clearDepth >= 0 && view->clearDepth <= 1))
        found.push_back(
            {ClearDepthClamped, {"depthStencil", "clearDepth"}, {shortestText(view->clearDepth)}});
    return found;
}

Diagnostics validateDraw(const Scene& scene, int drawIndex) {
    const Draw& draw = scene.draws[drawIndex];
    const PipelineState& state = scene.stateOf(draw);
    const MemberPath path = MemberPath{"draws"} / drawIndex;
    const MemberPath statePath =
        draw.stateName.empty() ? path / "state" : MemberPath{"states", draw.stateName};
    Diagnostics found;
    appendUnder(statePath, checkState(state), found);
    appendUnder(statePath, checkStateInUse(state, scene.framebuffer, draw.shader), found);
    if (draw.shader.discardBelow && !draw.shader.output(0))
        found.push_back({NeedsOutputAlpha, path / "discardBelow"});
    for (int slot = 0; slot < scene.framebuffer.slotCount(); ++slot) {
        const Target* target = scene.framebuffer.target(slot);
        if (const Color* output = draw.shader.output(slot); output && target) {
            checkColor(*output, target->format, state.blend.forSlot(slot).logicOpEnable,
                       draw.shader.outputs.size() == 1 ? path / "color" : path / "outputs" / slot,
                       found);
        }
    }
    return found;
}

Diagnostics validate(const Scene& scene) {
    Diagnostics found = validateFramebuffer(scene.framebuffer);
    for (const NamedState& named : scene.states)
        appendUnder({"states", named.name}, checkState(named.state), found);
    for (int i = 0; i < scene.drawCount(); ++i)
        appendUnder({}, validateDraw(scene, i), found);

    // A shared state is reported once, however many draws use it.
    std::set<std::tuple<Problem, MemberPath, std::vector<std::string>>> seen;
    std::erase_if(found, [&](const Diagnostic& each) {
        return !seen.emplace(each.problem, each.path, each.arguments).second;
    });
    std::ranges::stable_sort(found, {}, &Diagnostic::severity);
    return found;
}

} // namespace fragstack
