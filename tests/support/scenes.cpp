#include "tests/support/scenes.h"

#include "core/render/renderer.h"
#include "core/scene/reader.h"
#include "core/state/convert.h"
#include "core/state/presets.h"

#include <stdexcept>

namespace fragstack::test {

Scene sceneFrom(const std::string& json) {
    SceneReading reading = readScene(json);
    if (!reading.scene || hasError(reading.diagnostics))
        throw std::runtime_error("not a runnable scene, at " +
                                 toString(reading.diagnostics.front().path) + ": " + json);
    return std::move(*reading.scene);
}

Scene practice(std::string_view order, ColorFormat format) {
    constexpr Color kColors[] = {{1, 0, 0, 0.5F}, {0, 1, 1, 0.5F}, {0, 0, 1, 1}, {1, 0, 1, 0.5F}};
    constexpr float kDepths[] = {0.2F, 0.4F, 0.6F, 0.8F};
    Scene scene;
    scene.framebuffer.targets = {Target{format}};
    scene.states.push_back({"over"});
    apply(BlendPreset::Alpha, scene.states[0].state.blend.renderTarget[0]);
    for (const char digit : order) {
        scene.draws.push_back({.name = {'f', digit},
                               .stateName = "over",
                               .shader = {{kColors[digit - '1']}},
                               .depth = kDepths[digit - '1']});
    }
    return scene;
}

StoredSample finalSample(const Scene& scene) {
    const Frame frame = render(scene);
    return frame.sampleAt(frame.indexOf(scene.probePixel().x, scene.probePixel().y));
}

std::array<double, 4> finalColor(const Scene& scene) {
    const ColorCodes codes = finalSample(scene).color[0];
    std::array<double, 4> numbers{};
    for (int c = 0; c < 4; ++c) {
        if (const Channel channel = layoutOf(scene.framebuffer.target(0)->format).channel(c);
            channel.present())
            numbers[c] = storedNumber(channel, codes[c]);
    }
    return numbers;
}

} // namespace fragstack::test
