#include "core/state/formats.h"

namespace fragstack {
namespace {

using enum Encoding;

// In the order of ColorFormat. Bits are listed as R, G, B, A whatever their order in memory.
constexpr ColorLayout kColorLayouts[] = {
    {Unorm, {8, 8, 8, 8}, 4},      // R8G8B8A8_UNORM
    {Srgb, {8, 8, 8, 8}, 4},       // R8G8B8A8_UNORM_SRGB
    {Snorm, {8, 8, 8, 8}, 4},      // R8G8B8A8_SNORM
    {Uint, {8, 8, 8, 8}, 4},       // R8G8B8A8_UINT
    {Unorm, {8, 8, 8, 8}, 4},      // B8G8R8A8_UNORM
    {Srgb, {8, 8, 8, 8}, 4},       // B8G8R8A8_UNORM_SRGB
    {Unorm, {8, 8, 8, 0}, 4},      // B8G8R8X8_UNORM
    {Unorm, {8, 0, 0, 0}, 1},      // R8_UNORM
    {Unorm, {8, 8, 0, 0}, 2},      // R8G8_UNORM
    {Unorm, {5, 6, 5, 0}, 2},      // B5G6R5_UNORM
    {Unorm, {10, 10, 10, 2}, 4},   // R10G10B10A2_UNORM
    {Unorm, {16, 16, 0, 0}, 4},    // R16G16_UNORM
    {Unorm, {16, 16, 16, 16}, 8},  // R16G16B16A16_UNORM
    {Float, {16, 16, 16, 16}, 8},  // R16G16B16A16_FLOAT
    {Uint, {16, 16, 16, 16}, 8},   // R16G16B16A16_UINT
    {Sint, {16, 16, 16, 16}, 8},   // R16G16B16A16_SINT
    {Float, {16, 0, 0, 0}, 2},     // R16_FLOAT
    {Float, {16, 16, 0, 0}, 4},    // R16G16_FLOAT
    {Float, {11, 11, 10, 0}, 4},   // R11G11B10_FLOAT
    {Float, {32, 0, 0, 0}, 4},     // R32_FLOAT
    {Float, {32, 32, 32, 32}, 16}, // R32G32B32A32_FLOAT
};

constexpr DepthLayout kDepthLayouts[] = {
    {{Unorm, 16}, false, 2}, // D16_UNORM
    {{Unorm, 24}, true, 4},  // D24_UNORM_S8_UINT
    {{Float, 32}, false, 4}, // D32_FLOAT
    {{Float, 32}, true, 8},  // D32_FLOAT_S8X24_UINT
};

} // namespace

const ColorLayout& layoutOf(ColorFormat format) {
    return kColorLayouts[static_cast<int>(format)];
}
const DepthLayout& layoutOf(DepthFormat format) {
    return kDepthLayouts[static_cast<int>(format)];
}

} // namespace fragstack
