#include "core/quiz/drafts.h"
#include "core/state/presets.h"

// Scenes about the depth test and the stencil test.
namespace fragstack::quiz {
namespace {

using enum ComparisonFunc;

const std::initializer_list<ComparisonFunc> kComparisons{Less,    Equal,    LessEqual,
                                                         Greater, NotEqual, GreaterEqual};

float tenths(int count) {
    return static_cast<float>(count) / 10;
}

Blank depthTestBlank(int state) {
    Blank blank = blankOf(state, Setting::DepthTest,
                          {Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual});
    blank.options.insert(blank.options.begin(), kTestOff);
    return blank;
}

Blank stencilOpBlank(int state, Setting setting) {
    using enum StencilOp;
    return blankOf(state, setting, {Keep, Zero, Replace, IncrSat, DecrSat});
}

void dealStates(Random& random, Scene& scene) {
    for (Draw& draw : scene.draws)
        draw.stateName = stateLetter(random.below(std::ssize(scene.states)));
}

void setStencil(PipelineState& state, StencilFace face, int reference) {
    state.depthStencil.stencilEnable = true;
    state.depthStencil.frontFace = state.depthStencil.backFace = face;
    state.stencilRef = reference;
}

StencilOp changingOp(Random& random, Brief brief) {
    using enum StencilOp;
    if (brief.aim == Slip::Saturated)
        return random.pick({Incr, Decr, Incr, Decr, IncrSat, DecrSat});
    if (brief.aim == Slip::IgnoredStencilWriteMask)
        return random.pick({Replace, Replace, Invert, Zero});
    return random.pick({Replace, Replace, IncrSat, IncrSat, DecrSat, Zero});
}

int stencilValue(Random& random, Brief brief) {
    if (brief.aim == Slip::Saturated)
        return random.pick({0, 1, 254, 255});
    const bool hasMask =
        brief.aim == Slip::IgnoredReadMask || brief.aim == Slip::IgnoredStencilWriteMask;
    return random.between(0, hasMask ? 15 : 5);
}

} // namespace

Scene opaqueFragments(Random& random, int draws, int states) {
    std::array<Color, 7> colors{{{1, 0, 0, 1},
                                 {0, 1, 0, 1},
                                 {0, 0, 1, 1},
                                 {1, 1, 0, 1},
                                 {0, 1, 1, 1},
                                 {1, 0, 1, 1},
                                 {1, 1, 1, 1}}};
    std::array depths{1, 2, 3, 4, 5, 6, 7, 8, 9};
    random.shuffle(colors);
    random.shuffle(depths);
    Scene scene;
    scene.framebuffer.targets = {Target{ColorFormat::Rgba16Unorm}};
    for (int i = 0; i < states; ++i)
        scene.states.push_back({stateLetter(i)});
    for (int i = 0; i < draws; ++i)
        scene.draws.push_back({.stateName = stateLetter(0),
                               .shader = {.outputs = {colors[i]}},
                               .depth = tenths(depths[i])});
    return scene;
}

Draft depthDraft(Random& random, Brief brief) {
    Draft draft{opaqueFragments(random, brief.level + 2, brief.level)};
    Scene& scene = draft.scene;
    dealStates(random, scene);
    DepthStencilState& first = scene.states[0].state.depthStencil;
    if (brief.aim == Slip::SmallerWon) {
        first.depthFunc = random.pick({Greater, GreaterEqual});
        scene.framebuffer.depthStencil->clearDepth = tenths(random.between(3, 6));
    } else if (random.oneIn(3)) {
        scene.framebuffer.depthStencil->clearDepth = tenths(random.between(6, 9));
    }
    if (brief.aim == Slip::PassedTie || (brief.level > 1 && random.oneIn(3))) {
        const int later = random.between(1, scene.drawCount() - 1);
        scene.draws[later].depth = scene.draws[random.below(later)].depth;
    }
    draft.blanks = {depthTestBlank(0)};
    if (brief.level == 1)
        return draft;

    DepthStencilState& second = scene.states[1].state.depthStencil = first;
    if (brief.aim == Slip::WroteWithoutTest)
        second.depthEnable = false;
    else
        second.depthWriteMask = DepthWriteMask::Zero;
    draft.blanks.push_back(depthTestBlank(1));
    draft.blanks.push_back(blankOf(1, Setting::DepthWrite, {0, 1}));
    if (brief.level == 3)
        scene.states[2].state.depthStencil.depthFunc =
            random.pick({LessEqual, Greater, GreaterEqual, Always, Equal});
    return draft;
}

Draft stencilDraft(Random& random, Brief brief) {
    Draft draft{opaqueFragments(random, brief.level + 1, brief.level == 1 ? 1 : 2)};
    Scene& scene = draft.scene;
    dealStates(random, scene);
    scene.framebuffer.depthStencil->clearStencil = stencilValue(random, brief);
    const bool testsDepth = brief.level == 3 || (brief.level == 2 && random.oneIn(2));
    const bool changesOnReject = brief.aim == Slip::KeptStencilOnReject || brief.level == 3;
    for (NamedState& named : scene.states) {
        DepthStencilState& tests = named.state.depthStencil;
        StencilFace face;
        face.func =
            brief.aim == Slip::Saturated && random.oneIn(2) ? Always : random.pick(kComparisons);
        face.passOp = changingOp(random, brief);
        if (changesOnReject)
            (testsDepth && random.oneIn(2) ? face.depthFailOp : face.failOp) =
                changingOp(random, brief);
        setStencil(named.state, face, stencilValue(random, brief));
        if (!testsDepth)
            apply(DepthPreset::Off, named.state);
        if (brief.aim == Slip::IgnoredReadMask)
            tests.stencilReadMask = random.pick({0x01, 0x03, 0x06, 0x0C});
        if (brief.aim == Slip::IgnoredStencilWriteMask)
            tests.stencilWriteMask = random.pick({0x01, 0x03, 0x0C, 0x0F});
    }
    draft.blanks = {blankOf(0, Setting::StencilTest, kComparisons),
                    stencilOpBlank(0, Setting::StencilPassOp),
                    stencilOpBlank(0, Setting::StencilFailOp)};
    return draft;
}

Draft stencilPatternDraft(Random& random, Brief brief) {
    Draft draft{opaqueFragments(random, 1, 1)};
    Framebuffer& framebuffer = draft.scene.framebuffer;
    framebuffer.width = 4;
    framebuffer.height = 2;
    std::array<std::uint8_t, 8> values{0, 1, 1, 2, 2, 3, 3, 4};
    random.shuffle(values);
    for (int i = 0; i < std::ssize(values); ++i) {
        if (values[i] != 0)
            framebuffer.depthStencil->stencilPatches.push_back({{i % 4, i / 4, 1, 1}, values[i]});
    }
    PipelineState& state = draft.scene.states[0].state;
    apply(DepthPreset::Off, state);
    StencilFace face;
    face.func = random.pick(kComparisons);
    face.passOp = changingOp(random, brief);
    if (brief.level == 3)
        face.failOp = changingOp(random, brief);
    setStencil(state, face, random.between(1, 3));
    draft.blanks = {blankOf(0, Setting::StencilTest, kComparisons),
                    stencilOpBlank(0, Setting::StencilPassOp),
                    blankOf(0, Setting::StencilRef, {1, 2, 3})};
    return draft;
}

Draft stencilChainDraft(Random& random, Brief brief) {
    const int count = brief.level == 3 ? 4 : 3;
    Draft draft{opaqueFragments(random, count, count)};
    Scene& scene = draft.scene;
    scene.framebuffer.depthStencil->clearStencil = random.between(0, 3);
    for (int i = 0; i < count; ++i) {
        using enum StencilOp;
        StencilFace face;
        face.func = brief.level == 1 ? random.pick({Always, Equal}) : random.pick(kComparisons);
        face.passOp = random.pick({Replace, IncrSat, IncrSat, DecrSat});
        setStencil(scene.states[i].state, face, random.between(0, 5));
        apply(DepthPreset::Off, scene.states[i].state);
        scene.draws[i].stateName = stateLetter(i);
    }
    return draft;
}

} // namespace fragstack::quiz
