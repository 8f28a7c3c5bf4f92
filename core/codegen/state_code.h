#pragma once

#include "core/codegen/listing.h"
#include "core/scene/scene.h"

// A pipeline state as one complete function in a graphics API.
namespace fragstack {

enum class Api : std::uint8_t { Direct3D12, Direct3D11, OpenGL, Vulkan, WebGpu };

struct ApiName {
    /// On the command line.
    std::string_view id;
    std::string_view title;
};
/// In the order of Api.
inline constexpr ApiName kApiNames[] = {{"d3d12", "Direct3D 12"},
                                        {"d3d11", "Direct3D 11"},
                                        {"opengl", "OpenGL"},
                                        {"vulkan", "Vulkan"},
                                        {"webgpu", "WebGPU"}};

struct StateFunction {
    /// An ASCII identifier, whatever the state is called.
    std::string name;
    /// The draws that it serves, in order.
    std::vector<int> draws;
    Listing lines;
};

struct SceneCode {
    /// The headers that the functions need.
    Listing preamble;
    std::vector<StateFunction> functions;
};

/// One function for each state in use, in the order of first use. Outside Direct3D, draws that
/// share a state but write different targets need a function each.
SceneCode sceneCode(const Scene& scene, Api api);

/// The function for one draw's state.
StateFunction drawCode(const Scene& scene, int drawIndex, Api api);

} // namespace fragstack
