#pragma once

#include "core/scene/scene.h"

#include <cmath>

namespace fragstack::test {

/// Texts that would end a comment, a string or an element, or join two lines.
inline std::vector<std::string> awkwardTexts() {
    std::vector<std::string> texts{"<b>a & b</b> ]]> {x} ~y =z #1 :: -> %1 $ \"q\"",
                                   "*/ oops /*",
                                   "one\noops\r\noops\roops\n\noops",
                                   "line\u2028oops\u2029oops\u0085oops",
                                   "ends in \\",
                                   "ends in \\ ",
                                   "ends in ?\?/",
                                   "유리 กระจก 玻璃",
                                   "9 lives",
                                   "9-lives"};
    std::string backslashes;
    for (int i = 0; i < 60; ++i)
        backslashes += "a\\ ";
    texts.push_back(backslashes);
    return texts;
}

/// A state and a draw under each of those names, and numbers that are hard to write as literals.
inline Scene awkwardScene() {
    Scene scene;
    for (const std::string& text : awkwardTexts()) {
        scene.title += text;
        scene.states.push_back({text});
        scene.draws.push_back({.name = text, .stateName = text});
    }
    PipelineState& state = scene.states[0].state;
    state.blendFactor = {NAN, -INFINITY, 1e-40F, 3e38F};
    state.rasterizer.depthBias = -1e20F;
    state.rasterizer.depthBiasClamp = -0.0F;
    state.stencilRef = ~0U;
    state.scissorRect = PixelRect{-5, -5, -9, 1 << 29};
    return scene;
}

} // namespace fragstack::test
