#pragma once

#include "core/scene/scene.h"

#include <tuple>

// Each structure's members under their names in a file. The reader and the writer walk these lists,
// and setting_table.cpp makes a setting of each member of a state.
namespace fragstack {

template <class Pointer>
struct Member {
    std::string_view name;
    Pointer pointer;
};
template <class Pointer>
Member(std::string_view, Pointer) -> Member<Pointer>;

template <class T>
struct Members;

template <class T>
concept HasMembers = requires { Members<T>::kList; };

/// Calls `use(name, pointerToMember)` for each member, in the order they are written.
template <class List, class Use>
void forEachOf(const List& members, Use use) {
    std::apply([&](const auto&... member) { (use(member.name, member.pointer), ...); }, members);
}

/// Converts to the type of any field, so that a structure's fields can be counted.
struct AnyField {
    template <class T>
    operator T() const;
};

template <class T, std::size_t... Index>
constexpr bool hasFieldBeyond(std::index_sequence<Index...>) {
    return requires { T{(void(Index), AnyField{})..., AnyField{}}; };
}

template <HasMembers T, class Use>
void forEachMember(Use use) {
    // A Placement's three members count as one field of what derives from it.
    constexpr std::size_t kListed =
        std::tuple_size_v<decltype(Members<T>::kList)> - (std::is_base_of_v<Placement, T> ? 2 : 0);
    static_assert(hasFieldBeyond<T>(std::make_index_sequence<kListed - 1>()) &&
                      !hasFieldBeyond<T>(std::make_index_sequence<kListed>()),
                  "Every field needs its line in Members<T>, or it would not be saved.");
    forEachOf(Members<T>::kList, use);
}

/// A draw has these beside its other members.
inline constexpr std::tuple kShaderMembers{
    Member{"shaderDepth", &PixelShader::depth},
    Member{"coverage", &PixelShader::coverage},
    Member{"discardBelow", &PixelShader::discardBelow},
};

template <>
struct Members<RenderTargetBlend> {
    using T = RenderTargetBlend;
    static constexpr std::tuple kList{
        Member{"BlendEnable", &T::blendEnable},
        Member{"LogicOpEnable", &T::logicOpEnable},
        Member{"SrcBlend", &T::srcBlend},
        Member{"DestBlend", &T::destBlend},
        Member{"BlendOp", &T::blendOp},
        Member{"SrcBlendAlpha", &T::srcBlendAlpha},
        Member{"DestBlendAlpha", &T::destBlendAlpha},
        Member{"BlendOpAlpha", &T::blendOpAlpha},
        Member{"LogicOp", &T::logicOp},
        Member{"RenderTargetWriteMask", &T::writeMask},
    };
};

template <>
struct Members<BlendState> {
    using T = BlendState;
    static constexpr std::tuple kList{
        Member{"AlphaToCoverageEnable", &T::alphaToCoverageEnable},
        Member{"IndependentBlendEnable", &T::independentBlendEnable},
        Member{"RenderTarget", &T::renderTarget},
    };
};

template <>
struct Members<StencilFace> {
    using T = StencilFace;
    static constexpr std::tuple kList{
        Member{"StencilFunc", &T::func},
        Member{"StencilFailOp", &T::failOp},
        Member{"StencilDepthFailOp", &T::depthFailOp},
        Member{"StencilPassOp", &T::passOp},
    };
};

template <>
struct Members<DepthStencilState> {
    using T = DepthStencilState;
    static constexpr std::tuple kList{
        Member{"DepthEnable", &T::depthEnable},
        Member{"DepthWriteMask", &T::depthWriteMask},
        Member{"DepthFunc", &T::depthFunc},
        Member{"StencilEnable", &T::stencilEnable},
        Member{"StencilReadMask", &T::stencilReadMask},
        Member{"StencilWriteMask", &T::stencilWriteMask},
        Member{"DepthBoundsTestEnable", &T::depthBoundsTestEnable},
        Member{"FrontFace", &T::frontFace},
        Member{"BackFace", &T::backFace},
    };
};

template <>
struct Members<RasterizerState> {
    using T = RasterizerState;
    static constexpr std::tuple kList{
        Member{"CullMode", &T::cullMode},
        Member{"FrontCounterClockwise", &T::frontCounterClockwise},
        Member{"DepthBias", &T::depthBias},
        Member{"DepthBiasClamp", &T::depthBiasClamp},
        Member{"SlopeScaledDepthBias", &T::slopeScaledDepthBias},
        Member{"DepthClipEnable", &T::depthClipEnable},
    };
};

template <>
struct Members<Viewport> {
    using T = Viewport;
    static constexpr std::tuple kList{Member{"MinDepth", &T::minDepth},
                                      Member{"MaxDepth", &T::maxDepth}};
};

template <>
struct Members<PipelineState> {
    using T = PipelineState;
    static constexpr std::tuple kList{
        Member{"BlendState", &T::blend},           Member{"DepthStencilState", &T::depthStencil},
        Member{"RasterizerState", &T::rasterizer}, Member{"SampleMask", &T::sampleMask},
        Member{"StencilRef", &T::stencilRef},      Member{"BlendFactor", &T::blendFactor},
        Member{"DepthBounds", &T::depthBounds},    Member{"Viewport", &T::viewport},
        Member{"ScissorRect", &T::scissorRect},
    };
};

template <>
struct Members<Target> {
    using T = Target;
    static constexpr std::tuple kList{Member{"format", &T::format}, Member{"clear", &T::clear}};
};

template <>
struct Members<StencilPatch> {
    using T = StencilPatch;
    static constexpr std::tuple kList{Member{"rect", &T::rect}, Member{"value", &T::value}};
};

template <>
struct Members<DepthStencilView> {
    using T = DepthStencilView;
    static constexpr std::tuple kList{
        Member{"format", &T::format},
        Member{"clearDepth", &T::clearDepth},
        Member{"clearStencil", &T::clearStencil},
        Member{"readOnlyDepth", &T::readOnlyDepth},
        Member{"readOnlyStencil", &T::readOnlyStencil},
        Member{"stencilPatches", &T::stencilPatches},
    };
};

template <>
struct Members<Instance> {
    using T = Instance;
    static constexpr std::tuple kList{
        Member{"position", &T::position}, Member{"rotation", &T::rotation},
        Member{"scale", &T::scale},       Member{"color", &T::color},
        Member{"move", &T::move},
    };
};

template <>
struct Members<Mesh> {
    using T = Mesh;
    static constexpr std::tuple kList{
        Member{"shape", &T::shape},         Member{"position", &T::position},
        Member{"rotation", &T::rotation},   Member{"scale", &T::scale},
        Member{"shading", &T::shading},     Member{"billboard", &T::billboard},
        Member{"mirrorY", &T::mirrorY},     Member{"shadowY", &T::shadowY},
        Member{"vertices", &T::vertices},   Member{"faces", &T::faces},
        Member{"instances", &T::instances},
    };
};

template <>
struct Members<Camera> {
    using T = Camera;
    static constexpr std::tuple kList{
        Member{"target", &T::target},
        Member{"distance", &T::distance},
        Member{"yaw", &T::yaw},
        Member{"pitch", &T::pitch},
        Member{"fieldOfView", &T::fieldOfView},
        Member{"near", &T::nearPlane},
        Member{"far", &T::farPlane},
        Member{"light", &T::light},
    };
};

template <>
struct Members<Pattern> {
    using T = Pattern;
    static constexpr std::tuple kList{Member{"kind", &T::kind}, Member{"color", &T::color},
                                      Member{"repeat", &T::repeat}};
};

template <>
struct Members<Motion> {
    using T = Motion;
    static constexpr std::tuple kList{Member{"move", &T::move}, Member{"spin", &T::spin}};
};

} // namespace fragstack
