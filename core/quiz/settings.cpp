#include "core/quiz/settings.h"

namespace fragstack::quiz {
namespace {

/// Calls `use` with the member that holds the setting.
template <class State, class Use>
void withMember(State& state, Setting setting, int slot, Use use) {
    auto& tests = state.depthStencil;
    auto& blend = state.blend.renderTarget[slot];
    switch (setting) {
    case Setting::DepthTest: return use(tests.depthFunc);
    case Setting::DepthWrite: return use(tests.depthWriteMask);
    case Setting::StencilTest: return use(tests.frontFace.func);
    case Setting::StencilRef: return use(state.stencilRef);
    case Setting::StencilReadMask: return use(tests.stencilReadMask);
    case Setting::StencilWriteMask: return use(tests.stencilWriteMask);
    case Setting::StencilFailOp: return use(tests.frontFace.failOp);
    case Setting::StencilDepthFailOp: return use(tests.frontFace.depthFailOp);
    case Setting::StencilPassOp: return use(tests.frontFace.passOp);
    case Setting::BlendEnable: return use(blend.blendEnable);
    case Setting::SourceFactor: return use(blend.srcBlend);
    case Setting::DestFactor: return use(blend.destBlend);
    case Setting::ColorOp: return use(blend.blendOp);
    case Setting::AlphaSourceFactor: return use(blend.srcBlendAlpha);
    case Setting::AlphaDestFactor: return use(blend.destBlendAlpha);
    case Setting::AlphaOp: return use(blend.blendOpAlpha);
    case Setting::ColorMask: return use(blend.writeMask.bits);
    case Setting::SampleMask: return use(state.sampleMask);
    }
}

} // namespace

int valueOf(const PipelineState& state, Setting setting, int slot) {
    if ((setting == Setting::DepthTest && !state.depthStencil.depthEnable) ||
        (setting == Setting::StencilTest && !state.depthStencil.stencilEnable))
        return kTestOff;
    int value = 0;
    withMember(state, setting, slot, [&](auto member) { value = static_cast<int>(member); });
    return value;
}

void setValue(PipelineState& state, Setting setting, int value) {
    DepthStencilState& tests = state.depthStencil;
    if (setting == Setting::DepthTest || setting == Setting::StencilTest) {
        (setting == Setting::DepthTest ? tests.depthEnable : tests.stencilEnable) =
            value != kTestOff;
        if (value == kTestOff)
            return;
    }
    withMember(state, setting, 0,
               [&]<class Member>(Member& member) { member = static_cast<Member>(value); });
    tests.backFace = tests.frontFace;
}

} // namespace fragstack::quiz
