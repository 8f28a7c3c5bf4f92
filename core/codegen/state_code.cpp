#include "core/codegen/state_code.h"

#include "core/codegen/porting.h"
#include "core/scene/writer.h"

#include <algorithm>
#include <set>

namespace fragstack {
namespace {

/// "far glass" becomes "FarGlass". Anything but ASCII letters and digits is dropped.
std::string camelCase(std::string_view name) {
    constexpr std::size_t kLongest = 40;
    std::string text;
    bool startsWord = true;
    for (const char letter : name.substr(0, kLongest)) {
        const bool small = letter >= 'a' && letter <= 'z';
        const bool kept =
            small || (letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9');
        if (kept)
            text += startsWord && small ? static_cast<char>(letter - 'a' + 'A') : letter;
        startsWord = !kept;
    }
    return text;
}

std::string functionName(const Draw& draw) {
    if (draw.stateName.empty() && draw.ownState == PipelineState{})
        return "setDefaultState";
    return "set" + camelCase(draw.stateName.empty() ? draw.name : draw.stateName) + "State";
}

CodeSubject subjectOf(const Scene& scene, const Draw& draw) {
    return {functionName(draw), scene.framebuffer,
            MergerSetup(scene.stateOf(draw), scene.framebuffer, draw.shader),
            draw.shader.depth.has_value()};
}

/// A state that holds a NaN is unequal even to itself, so its spelling decides.
bool sameState(const PipelineState& a, const PipelineState& b) {
    const auto holdsNan = [](const PipelineState& state) {
        return std::not_equal_to{}(state, state);
    };
    return a == b || (holdsNan(a) && holdsNan(b) && toJson(a).oneLine() == toJson(b).oneLine());
}

bool shareFunction(const CodeSubject& a, const CodeSubject& b, Api api) {
    if (!sameState(a.setup.state, b.setup.state))
        return false;
    return api == Api::Direct3D12 || api == Api::Direct3D11 ||
           (a.setup.alphaToCoverage == b.setup.alphaToCoverage &&
            std::ranges::equal(a.setup.targets, b.setup.targets, {}, &TargetSetup::slot,
                               &TargetSetup::slot));
}

Listing functionLines(const CodeSubject& subject, Api api) {
    CodeWriter code;
    switch (api) {
    case Api::Direct3D12: writeDirect3D12(subject, code); break;
    case Api::Direct3D11: writeDirect3D11(subject, code); break;
    case Api::OpenGL: writeOpenGl(subject, code); break;
    case Api::Vulkan: writeVulkan(subject, code); break;
    case Api::WebGpu: writeWebGpu(subject, code); break;
    }
    return code.lines();
}

Listing preamble(Api api, bool usesDepthBounds) {
    CodeWriter code;
    switch (api) {
    case Api::Direct3D12:
        code.add("#ifdef _WIN32\n"
                 "#include <d3d12.h>\n"
                 "#else\n"
                 "#include <wsl/winadapter.h>\n"
                 "#include <directx/d3d12.h>\n"
                 "#include <dxguids/dxguids.h>\n"
                 "#endif");
        if (usesDepthBounds)
            code.add("#include <directx/d3dx12.h>");
        break;
    case Api::Direct3D11: code.add("#include <d3d11_1.h>"); break;
    case Api::OpenGL:
        code.note(CodeNote::UseYourLoader);
        code.add("#define GL_GLEXT_PROTOTYPES 1\n"
                 "#include <GL/gl.h>\n"
                 "#include <GL/glext.h>");
        break;
    case Api::Vulkan: code.add("#include <vulkan/vulkan.h>"); break;
    case Api::WebGpu: return {};
    }
    code.add("#include <math.h>");
    return code.lines();
}

} // namespace

SceneCode sceneCode(const Scene& scene, Api api) {
    std::vector<CodeSubject> subjects;
    SceneCode code;
    for (int index = 0; index < scene.drawCount(); ++index) {
        const Draw& draw = scene.draws[index];
        const CodeSubject subject = subjectOf(scene, draw);
        std::size_t at = 0;
        while (at < subjects.size() &&
               !(scene.draws[code.functions[at].draws[0]].stateName == draw.stateName &&
                 shareFunction(subjects[at], subject, api)))
            ++at;
        if (at == subjects.size()) {
            subjects.push_back(subject);
            code.functions.emplace_back();
        }
        subjects[at].shaderWritesDepth |= subject.shaderWritesDepth;
        code.functions[at].draws.push_back(index);
    }

    std::set<std::string> taken;
    for (std::size_t at = 0; at < subjects.size(); ++at) {
        // A plain name ends in "State", so a numbered one cannot meet it.
        if (!taken.insert(subjects[at].function).second)
            subjects[at].function += std::to_string(at + 1);
        code.functions[at].name = subjects[at].function;
        code.functions[at].lines = functionLines(subjects[at], api);
    }
    code.preamble = preamble(api, std::ranges::any_of(subjects, [](const CodeSubject& each) {
                                 return each.setup.state.depthStencil.depthBoundsTestEnable;
                             }));
    return code;
}

StateFunction drawCode(const Scene& scene, int drawIndex, Api api) {
    const CodeSubject subject = subjectOf(scene, scene.draws[drawIndex]);
    return {subject.function, {drawIndex}, functionLines(subject, api)};
}

} // namespace fragstack
