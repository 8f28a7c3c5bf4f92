#pragma once

#include <cstdint>

// Direct3D's enums, in Direct3D's order but counted from 0, so that each indexes its name table.
namespace fragstack {

enum class Blend : std::uint8_t {
    Zero,
    One,
    SrcColor,
    InvSrcColor,
    SrcAlpha,
    InvSrcAlpha,
    DestAlpha,
    InvDestAlpha,
    DestColor,
    InvDestColor,
    SrcAlphaSat,
    BlendFactor,
    InvBlendFactor,
    Src1Color,
    InvSrc1Color,
    Src1Alpha,
    InvSrc1Alpha,
    AlphaFactor,
    InvAlphaFactor,
};

enum class BlendOp : std::uint8_t { Add, Subtract, RevSubtract, Min, Max };

enum class LogicOp : std::uint8_t {
    Clear,
    Set,
    Copy,
    CopyInverted,
    Noop,
    Invert,
    And,
    Nand,
    Or,
    Nor,
    Xor,
    Equiv,
    AndReverse,
    AndInverted,
    OrReverse,
    OrInverted,
};

enum class ComparisonFunc : std::uint8_t {
    Never,
    Less,
    Equal,
    LessEqual,
    Greater,
    NotEqual,
    GreaterEqual,
    Always,
};

enum class StencilOp : std::uint8_t { Keep, Zero, Replace, IncrSat, DecrSat, Invert, Incr, Decr };

enum class DepthWriteMask : std::uint8_t { Zero, All };

enum class CullMode : std::uint8_t { None, Front, Back };

enum class Face : std::uint8_t { Front, Back };

enum class ColorFormat : std::uint8_t {
    Rgba8Unorm,
    Rgba8Srgb,
    Rgba8Snorm,
    Rgba8Uint,
    Bgra8Unorm,
    Bgra8Srgb,
    Bgrx8Unorm,
    R8Unorm,
    Rg8Unorm,
    B5G6R5Unorm,
    Rgb10A2Unorm,
    Rg16Unorm,
    Rgba16Unorm,
    Rgba16Float,
    Rgba16Uint,
    Rgba16Sint,
    R16Float,
    Rg16Float,
    Rg11B10Float,
    R32Float,
    Rgba32Float,
};

enum class DepthFormat : std::uint8_t { D16Unorm, D24UnormS8, D32Float, D32FloatS8 };

} // namespace fragstack
