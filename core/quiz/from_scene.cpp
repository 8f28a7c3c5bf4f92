#include "core/quiz/from_scene.h"

#include "core/quiz/drafts.h"
#include "core/quiz/grading.h"

#include <algorithm>
#include <cmath>

namespace fragstack::quiz {
namespace {

constexpr double kColorSteps = 1e4;
constexpr double kDepthSteps = 1e7;

float rounded(float value, double steps) {
    return static_cast<float>(std::round(value * steps) / steps);
}

Color rounded(Color color) {
    for (float& channel : color)
        channel = rounded(channel, kColorSteps);
    return color;
}

/// Only what acts on a fragment that has reached the tests, with the followed slot as slot 0.
PipelineState stateAtTests(const MergerSetup& setup, Face face, int slot) {
    PipelineState state;
    DepthStencilState& tests = state.depthStencil;
    const DepthStencilState& original = setup.state.depthStencil;
    tests.depthEnable = setup.depthTest;
    tests.depthFunc = original.depthFunc;
    const bool writes =
        setup.depthTest ? setup.depthWrite : original.depthWriteMask == DepthWriteMask::All;
    tests.depthWriteMask = writes ? DepthWriteMask::All : DepthWriteMask::Zero;
    if (setup.stencilTest) {
        const FaceStencil stencil = setup.stencilFor(face);
        tests.stencilEnable = true;
        tests.stencilReadMask = stencil.readMask;
        tests.stencilWriteMask = stencil.writeMask;
        tests.frontFace = tests.backFace = stencil.ops;
        state.stencilRef = stencil.reference;
    }
    const TargetSetup* target = setup.target(slot);
    state.blend.renderTarget[0] = target ? target->blend : RenderTargetBlend{.writeMask = {0}};
    state.blendFactor = rounded(setup.state.blendFactor);
    return state;
}

std::string nameOfState(Scene& scene, const PipelineState& state) {
    const auto known = std::ranges::find(scene.states, state, &NamedState::state);
    if (known != scene.states.end())
        return known->name;
    scene.states.push_back({stateLetter(static_cast<int>(scene.states.size())), state});
    return scene.states.back().name;
}

Draw flatDraw(const PreparedDraw& prepared, const FragmentTrace& fragment, Focus focus) {
    Draw draw;
    const Color* output = prepared.shader.constants.output(focus.slot);
    draw.shader.outputs = {rounded(focus.slot > 0 && output ? *output : fragment.color)};
    const TargetSetup* target = prepared.setup.target(focus.slot);
    if (target && target->blend.uses(isSecondSourceFactor))
        draw.shader.outputs.emplace_back(rounded(*prepared.shader.constants.output(1)));
    const float depth = fragment.samples[focus.sample].depth.clamped;
    draw.depth = depth >= 0 && depth <= 1 ? rounded(depth, kDepthSteps) : 0;
    return draw;
}

Kind kindAsking(Quantity quantity) {
    switch (quantity) {
    case Quantity::PixelColor: return Kind::FinalColor;
    case Quantity::Depth: return Kind::FinalDepth;
    case Quantity::Stencil: return Kind::FinalStencil;
    }
    return Kind::FinalColor;
}

Topic topicOf(const Scene& scene, Quantity quantity) {
    const bool blends = std::ranges::any_of(scene.states, [](const NamedState& named) {
        return named.state.blend.renderTarget[0].blendEnable;
    });
    if (quantity == Quantity::PixelColor && blends)
        return Topic::Blending;
    return quantity == Quantity::Stencil ? Topic::Stencil : Topic::Depth;
}

} // namespace

std::variant<Question, Unaskable> questionFrom(const Scene& scene, Quantity quantity, Focus focus) {
    const Reading reading{quantity, focus.slot, focus.sample};
    const Geometry geometry = buildGeometry(scene);
    const PixelTrace trace = tracePixel(geometry, scene.probePixel());
    const Values real = finalValues(scene.framebuffer, trace, reading);
    if (real.empty())
        return Unaskable::NoSuchBuffer;
    const double tolerance = toleranceOf(scene, reading);
    // The question shows one sample, so the others must not matter.
    for (int sample = 0; sample < scene.framebuffer.samples; ++sample) {
        if (!agree(finalValues(scene.framebuffer, trace, {quantity, focus.slot, sample}), real,
                   tolerance))
            return Unaskable::NotOnPaper;
    }

    Scene flat{.title = scene.title};
    if (const Target* target = scene.framebuffer.target(focus.slot))
        flat.framebuffer.targets = {Target{target->format, rounded(target->clear)}};
    if (const std::optional<DepthStencilView>& view = scene.framebuffer.depthStencil)
        flat.framebuffer.depthStencil = {view->format, rounded(view->clearDepth, kDepthSteps),
                                         static_cast<std::uint8_t>(trace.start.stencil)};
    else
        flat.framebuffer.depthStencil.reset();
    for (const FragmentTrace& fragment : trace.fragments) {
        if (fragment.samples[focus.sample].outcome < Outcome::StencilFailed)
            continue;
        if (flat.drawCount() == kMostFragmentsAsked)
            return Unaskable::TooManyFragments;
        const PreparedDraw& prepared = geometry.draws[fragment.draw];
        Draw draw = flatDraw(prepared, fragment, focus);
        draw.name = scene.draws[fragment.draw].name;
        draw.stateName = nameOfState(flat, stateAtTests(prepared.setup, fragment.face, focus.slot));
        flat.draws.push_back(std::move(draw));
    }
    if (flat.draws.empty())
        return Unaskable::NoFragments;

    if (!agree(finalValues(flat, {quantity}), real, tolerance))
        return Unaskable::NotOnPaper;

    Question question{.topic = topicOf(flat, quantity),
                      .kind = kindAsking(quantity),
                      .scene = std::move(flat),
                      .reading = {quantity}};
    question.solution = workOut(question);
    question.result = question.solution.numbers;
    for (const Mistake& mistake : findMistakes(question)) {
        if (std::ranges::none_of(question.mistakes, [&](const Mistake& other) {
                return sameAnswer(other.answer, mistake.answer, question.tolerance());
            }))
            question.mistakes.push_back(mistake);
    }
    return question;
}

} // namespace fragstack::quiz
