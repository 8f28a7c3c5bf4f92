#include "core/quiz/settings.h"

#include "core/scene/setting_table.h"

namespace fragstack::quiz {

std::string_view idOf(Setting setting) {
    switch (setting) {
    case Setting::DepthTest: return "DepthFunc";
    case Setting::DepthWrite: return "DepthWriteMask";
    case Setting::StencilTest: return "FrontFace.StencilFunc";
    case Setting::StencilRef: return "StencilRef";
    case Setting::StencilReadMask: return "StencilReadMask";
    case Setting::StencilWriteMask: return "StencilWriteMask";
    case Setting::StencilFailOp: return "FrontFace.StencilFailOp";
    case Setting::StencilDepthFailOp: return "FrontFace.StencilDepthFailOp";
    case Setting::StencilPassOp: return "FrontFace.StencilPassOp";
    case Setting::BlendEnable: return "BlendEnable";
    case Setting::SourceFactor: return "SrcBlend";
    case Setting::DestFactor: return "DestBlend";
    case Setting::ColorOp: return "BlendOp";
    case Setting::AlphaSourceFactor: return "SrcBlendAlpha";
    case Setting::AlphaDestFactor: return "DestBlendAlpha";
    case Setting::AlphaOp: return "BlendOpAlpha";
    case Setting::ColorMask: return "RenderTargetWriteMask";
    case Setting::SampleMask: return "SampleMask";
    }
    return {};
}

int valueOf(const PipelineState& state, Setting setting, int slot) {
    if ((setting == Setting::DepthTest && !state.depthStencil.depthEnable) ||
        (setting == Setting::StencilTest && !state.depthStencil.stencilEnable))
        return kTestOff;
    int value = 0;
    fromNumbers(settingNamed(idOf(setting)).getInState(state, slot), value);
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
    settingNamed(idOf(setting)).setInState(state, 0, toNumbers(value));
    tests.backFace = tests.frontFace;
}

} // namespace fragstack::quiz
