#include "core/quiz/drafts.h"
#include "core/scene/edits.h"
#include "core/state/presets.h"

#include <tuple>

// Scenes about blending, formats, samples and targets.
namespace fragstack::quiz {
namespace {

using enum Blend;
using enum BlendOp;

Color& colorOf(Draw& draw) {
    return *draw.shader.outputs[0];
}

RenderTargetBlend& blendOf(Scene& scene, int state, int slot = 0) {
    return scene.states[state].state.blend.renderTarget[slot];
}

float quarterAlpha(Random& random) {
    return random.pick({0.25F, 0.5F, 0.75F});
}

/// Fifths times quarters never need more than two decimals.
Color fifths(Random& random, float alpha) {
    Color color{0, 0, 0, alpha};
    for (int c = 0; c < kAlpha; ++c)
        color[c] = static_cast<float>(random.between(0, 5)) / 5;
    return color;
}

void setEquation(RenderTargetBlend& target, BlendEquation color) {
    target.blendEnable = true;
    target.srcBlend = color.source;
    target.destBlend = color.dest;
    target.blendOp = color.op;
}

/// Translucent fragments over a coloured pixel, with no depth buffer. Each has its own state.
Scene blendedFragments(Random& random, int count) {
    Scene scene = opaqueFragments(random, count, count);
    scene.framebuffer.depthStencil.reset();
    scene.framebuffer.targets[0]->clear = fifths(random, 1);
    for (int i = 0; i < count; ++i) {
        colorOf(scene.draws[i]) = fifths(random, quarterAlpha(random));
        scene.draws[i].stateName = stateLetter(i);
        scene.draws[i].depth = Draw().depth;
        apply(BlendPreset::Alpha, blendOf(scene, i));
    }
    return scene;
}

void shareFirstState(Scene& scene) {
    for (Draw& draw : scene.draws)
        draw.stateName = stateLetter(0);
}

BlendEquation everydayEquation(Random& random) {
    return random.pick<BlendEquation>({{SrcAlpha, InvSrcAlpha, Add},
                                       {SrcAlpha, InvSrcAlpha, Add},
                                       {SrcAlpha, One, Add},
                                       {One, One, Add},
                                       {DestColor, Zero, Add}});
}

BlendEquation aimedEquation(Random& random, Brief brief) {
    if (brief.aim == Slip::ReversedSubtraction)
        return {brief.level == 1 ? One : random.pick({One, SrcAlpha}),
                brief.level == 1 ? One : random.pick({One, InvSrcAlpha}),
                random.pick({Subtract, RevSubtract})};
    if (brief.aim == Slip::ScaledMinMax)
        return {random.pick({SrcAlpha, DestColor, Zero}), random.pick({InvSrcAlpha, One}),
                random.pick({Min, Max})};
    if (brief.level == 1)
        return everydayEquation(random);
    return random.pick<BlendEquation>({{One, InvSrcColor, Add},
                                       {InvDestColor, Zero, Add},
                                       {DestColor, InvSrcAlpha, Add},
                                       {InvSrcAlpha, SrcAlpha, Add},
                                       {Zero, InvSrcAlpha, Add},
                                       {BlendFactor, InvBlendFactor, Add}});
}

Blank factorBlank(int state, Setting setting) {
    return blankOf(state, setting, {Zero, One, SrcColor, SrcAlpha, InvSrcAlpha, DestColor});
}

Blank alphaFactorBlank(Setting setting) {
    return blankOf(0, setting, {Zero, One, SrcAlpha, InvSrcAlpha, DestAlpha});
}

ChannelMask partialMask(Random& random) {
    return {random.pick<std::uint8_t>({0b0111, 0b1001, 0b1110, 0b0011, 0b1101, 0b1011})};
}

} // namespace

Draft blendDraft(Random& random, Brief brief) {
    Draft draft{blendedFragments(random, brief.level == 3 ? 2 : 1)};
    Scene& scene = draft.scene;
    const int last = scene.drawCount() - 1;
    setEquation(blendOf(scene, 0), everydayEquation(random));
    setEquation(blendOf(scene, last), aimedEquation(random, brief));
    if (blendOf(scene, last).uses(isConstantFactor))
        scene.states[last].state.blendFactor = {quarterAlpha(random), quarterAlpha(random),
                                                quarterAlpha(random), 1};
    draft.blanks = {factorBlank(last, Setting::SourceFactor),
                    factorBlank(last, Setting::DestFactor),
                    blankOf(last, Setting::ColorOp, {Add, Subtract, RevSubtract, Min, Max})};
    return draft;
}

Draft layersDraft(Random& random, Brief brief) {
    const bool twoPasses = brief.level == 3;
    Draft draft{opaqueFragments(random, brief.level == 1 ? 3 : 4, twoPasses ? 2 : 1)};
    Scene& scene = draft.scene;
    const int glass = twoPasses ? 1 : 0;
    apply(BlendPreset::Alpha, blendOf(scene, glass));
    // With writes off, blending a hidden fragment and skipping its test would look alike.
    if (twoPasses && (!brief.aim || brief.aim == Slip::WroteBecauseTested))
        apply(DepthPreset::TestOnly, scene.states[glass].state);
    for (int i = 1; i < scene.drawCount(); ++i) {
        colorOf(scene.draws[i])[kAlpha] = brief.level == 1 ? 0.5F : quarterAlpha(random);
        scene.draws[i].stateName = stateLetter(glass);
    }
    if (brief.aim == Slip::SkippedAlphaZero)
        colorOf(scene.draws.back())[kAlpha] = 0;
    random.shuffle(scene.draws);
    draft.blanks = {blankOf(glass, Setting::DepthWrite, {0, 1}),
                    factorBlank(glass, Setting::SourceFactor),
                    factorBlank(glass, Setting::DestFactor)};
    return draft;
}

Draft sortedLayersDraft(Random& random, Brief brief) {
    Draft draft = layersDraft(random, brief);
    sortDraws(draft.scene, SortOrder::OpaqueFirst);
    return draft;
}

Draft alphaDraft(Random& random, Brief brief) {
    Draft draft{blendedFragments(random, brief.level == 3 ? 2 : 1), {.channels = 4}};
    Scene& scene = draft.scene;
    shareFirstState(scene);
    RenderTargetBlend& blend = blendOf(scene, 0);
    Color& stored = scene.framebuffer.targets[0]->clear;
    stored[kAlpha] = brief.level == 1 ? 1 : random.pick({0.2F, 0.4F, 0.6F, 0.8F, 1.0F});
    if (brief.aim == Slip::MultipliedAgain) {
        apply(BlendPreset::Premultiplied, blend);
        for (Draw& draw : scene.draws) {
            Color& color = colorOf(draw);
            for (int c = 0; c < kAlpha; ++c)
                color[c] = color[kAlpha] * random.pick({0.0F, 0.5F, 1.0F});
        }
    } else {
        std::tie(blend.srcBlendAlpha, blend.destBlendAlpha) = random.pick<std::pair<Blend, Blend>>(
            {{One, Zero}, {Zero, One}, {One, InvSrcAlpha}, {Zero, InvSrcAlpha}});
    }
    if (brief.aim == Slip::IgnoredColorMask)
        blend.writeMask = partialMask(random);
    draft.blanks = {alphaFactorBlank(Setting::AlphaSourceFactor),
                    alphaFactorBlank(Setting::AlphaDestFactor),
                    factorBlank(0, Setting::SourceFactor)};
    return draft;
}

Draft formatDraft(Random& random, Brief brief) {
    const int count = brief.level == 3 ? 2 : 1;
    Draft draft{blendedFragments(random, count)};
    Scene& scene = draft.scene;
    shareFirstState(scene);
    Target& target = *scene.framebuffer.targets[0];
    if (brief.aim == Slip::IgnoredSrgb) {
        // Channels of 0 and 1 keep every linear result a quarter, which the prompt's table has.
        Scene pure = opaqueFragments(random, count + 1, 1);
        target = {ColorFormat::Rgba8Srgb};
        if (random.oneIn(2))
            target.clear = colorOf(pure.draws[count]);
        for (int i = 0; i < count; ++i) {
            colorOf(scene.draws[i]) = colorOf(pure.draws[i]);
            colorOf(scene.draws[i])[kAlpha] = count == 1 ? quarterAlpha(random) : 0.5F;
        }
        return draft;
    }
    target.format = brief.aim ? ColorFormat::Rgba8Unorm : ColorFormat::Rgba16Float;
    for (Draw& draw : scene.draws) {
        const int bright = random.below(3);
        colorOf(draw)[bright] = random.pick({1.6F, 2.0F, 3.0F, 4.0F});
        if (brief.level > 1 && random.oneIn(2))
            colorOf(draw)[(bright + 1) % 3] = random.pick({-0.4F, -1.0F});
    }
    return draft;
}

Draft samplesDraft(Random& random, Brief brief) {
    Draft draft{opaqueFragments(random, brief.level == 1 ? 2 : 3, brief.level == 3 ? 2 : 1)};
    Scene& scene = draft.scene;
    scene.framebuffer.samples = 4;
    if (brief.level == 1)
        scene.framebuffer.depthStencil.reset();
    for (Draw& draw : scene.draws)
        draw.shader.coverage = random.between(1, 0b1111);
    if (brief.level == 3) {
        apply(BlendPreset::Alpha, blendOf(scene, 1));
        scene.draws.back().stateName = stateLetter(1);
        colorOf(scene.draws.back())[kAlpha] = 0.5F;
    }
    const std::initializer_list<int> masks{0b0000, 0b0011, 0b0101, 0b0111, 0b1010, 0b1100, 0b1111};
    if (brief.aim == Slip::IgnoredSampleMask)
        scene.states[0].state.sampleMask = masks.begin()[random.between(1, 5)];
    if (!brief.aim && brief.level > 1 && random.oneIn(3))
        draft.reading.sample = random.below(4);
    draft.blanks = {blankOf(0, Setting::SampleMask, masks)};
    return draft;
}

Draft targetsDraft(Random& random, Brief brief) {
    Draft draft{blendedFragments(random, brief.level == 3 ? 2 : 1), {.slot = 1}};
    Scene& scene = draft.scene;
    shareFirstState(scene);
    scene.framebuffer.targets.emplace_back(Target{ColorFormat::Rgba16Unorm, fifths(random, 1)});
    for (Draw& draw : scene.draws)
        draw.shader.outputs.emplace_back(fifths(random, quarterAlpha(random)));
    scene.states[0].state.blend.independentBlendEnable = !brief.aim;
    std::array presets{BlendPreset::Off, BlendPreset::Alpha, BlendPreset::Additive,
                       BlendPreset::Multiply};
    random.shuffle(presets);
    for (int slot = 0; slot < 2; ++slot)
        apply(presets[slot], blendOf(scene, 0, slot));
    if (brief.level > 1) {
        const int slot = random.below(2);
        blendOf(scene, 0, slot).writeMask = partialMask(random);
    }
    return draft;
}

} // namespace fragstack::quiz
