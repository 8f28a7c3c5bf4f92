#include "core/state/names.h"

#include "core/state/text.h"

#include <algorithm>
#include <numeric>

namespace fragstack {
namespace {

constexpr Name kBlends[] = {
    {"ZERO", "ZERO", "ZERO", "zero"},
    {"ONE", "ONE", "ONE", "one"},
    {"SRC_COLOR", "SRC_COLOR", "SRC_COLOR", "src"},
    {"INV_SRC_COLOR", "ONE_MINUS_SRC_COLOR", "ONE_MINUS_SRC_COLOR", "one-minus-src"},
    {"SRC_ALPHA", "SRC_ALPHA", "SRC_ALPHA", "src-alpha"},
    {"INV_SRC_ALPHA", "ONE_MINUS_SRC_ALPHA", "ONE_MINUS_SRC_ALPHA", "one-minus-src-alpha"},
    {"DEST_ALPHA", "DST_ALPHA", "DST_ALPHA", "dst-alpha"},
    {"INV_DEST_ALPHA", "ONE_MINUS_DST_ALPHA", "ONE_MINUS_DST_ALPHA", "one-minus-dst-alpha"},
    {"DEST_COLOR", "DST_COLOR", "DST_COLOR", "dst"},
    {"INV_DEST_COLOR", "ONE_MINUS_DST_COLOR", "ONE_MINUS_DST_COLOR", "one-minus-dst"},
    {"SRC_ALPHA_SAT", "SRC_ALPHA_SATURATE", "SRC_ALPHA_SATURATE", "src-alpha-saturated"},
    {"BLEND_FACTOR", "CONSTANT_COLOR", "CONSTANT_COLOR", "constant"},
    {"INV_BLEND_FACTOR", "ONE_MINUS_CONSTANT_COLOR", "ONE_MINUS_CONSTANT_COLOR",
     "one-minus-constant"},
    {"SRC1_COLOR", "SRC1_COLOR", "SRC1_COLOR", "src1"},
    {"INV_SRC1_COLOR", "ONE_MINUS_SRC1_COLOR", "ONE_MINUS_SRC1_COLOR", "one-minus-src1"},
    {"SRC1_ALPHA", "SRC1_ALPHA", "SRC1_ALPHA", "src1-alpha"},
    {"INV_SRC1_ALPHA", "ONE_MINUS_SRC1_ALPHA", "ONE_MINUS_SRC1_ALPHA", "one-minus-src1-alpha"},
    {"ALPHA_FACTOR", "CONSTANT_ALPHA", "CONSTANT_ALPHA", ""},
    {"INV_ALPHA_FACTOR", "ONE_MINUS_CONSTANT_ALPHA", "ONE_MINUS_CONSTANT_ALPHA", ""},
};

constexpr Name kBlendOps[] = {
    {"ADD", "FUNC_ADD", "ADD", "add"},
    {"SUBTRACT", "FUNC_SUBTRACT", "SUBTRACT", "subtract"},
    {"REV_SUBTRACT", "FUNC_REVERSE_SUBTRACT", "REVERSE_SUBTRACT", "reverse-subtract"},
    {"MIN", "MIN", "MIN", "min"},
    {"MAX", "MAX", "MAX", "max"},
};

constexpr Name kLogicOps[] = {
    {"CLEAR", "CLEAR", "CLEAR", ""},
    {"SET", "SET", "SET", ""},
    {"COPY", "COPY", "COPY", ""},
    {"COPY_INVERTED", "COPY_INVERTED", "COPY_INVERTED", ""},
    {"NOOP", "NOOP", "NO_OP", ""},
    {"INVERT", "INVERT", "INVERT", ""},
    {"AND", "AND", "AND", ""},
    {"NAND", "NAND", "NAND", ""},
    {"OR", "OR", "OR", ""},
    {"NOR", "NOR", "NOR", ""},
    {"XOR", "XOR", "XOR", ""},
    {"EQUIV", "EQUIV", "EQUIVALENT", ""},
    {"AND_REVERSE", "AND_REVERSE", "AND_REVERSE", ""},
    {"AND_INVERTED", "AND_INVERTED", "AND_INVERTED", ""},
    {"OR_REVERSE", "OR_REVERSE", "OR_REVERSE", ""},
    {"OR_INVERTED", "OR_INVERTED", "OR_INVERTED", ""},
};

constexpr Name kComparisons[] = {
    {"NEVER", "NEVER", "NEVER", "never"},
    {"LESS", "LESS", "LESS", "less"},
    {"EQUAL", "EQUAL", "EQUAL", "equal"},
    {"LESS_EQUAL", "LEQUAL", "LESS_OR_EQUAL", "less-equal"},
    {"GREATER", "GREATER", "GREATER", "greater"},
    {"NOT_EQUAL", "NOTEQUAL", "NOT_EQUAL", "not-equal"},
    {"GREATER_EQUAL", "GEQUAL", "GREATER_OR_EQUAL", "greater-equal"},
    {"ALWAYS", "ALWAYS", "ALWAYS", "always"},
};

// OpenGL's INCR and DECR saturate; Direct3D's wrap.
constexpr Name kStencilOps[] = {
    {"KEEP", "KEEP", "KEEP", "keep"},
    {"ZERO", "ZERO", "ZERO", "zero"},
    {"REPLACE", "REPLACE", "REPLACE", "replace"},
    {"INCR_SAT", "INCR", "INCREMENT_AND_CLAMP", "increment-clamp"},
    {"DECR_SAT", "DECR", "DECREMENT_AND_CLAMP", "decrement-clamp"},
    {"INVERT", "INVERT", "INVERT", "invert"},
    {"INCR", "INCR_WRAP", "INCREMENT_AND_WRAP", "increment-wrap"},
    {"DECR", "DECR_WRAP", "DECREMENT_AND_WRAP", "decrement-wrap"},
};

constexpr Name kDepthWriteMasks[] = {
    {"ZERO", "FALSE", "FALSE", "false"},
    {"ALL", "TRUE", "TRUE", "true"},
};

constexpr Name kCullModes[] = {
    {"NONE", "", "NONE", "none"},
    {"FRONT", "FRONT", "FRONT_BIT", "front"},
    {"BACK", "BACK", "BACK_BIT", "back"},
};

constexpr Name kFaces[] = {{"front"}, {"back"}};

constexpr Name kColorFormats[] = {
    {"R8G8B8A8_UNORM", "RGBA8", "R8G8B8A8_UNORM", "rgba8unorm"},
    {"R8G8B8A8_UNORM_SRGB", "SRGB8_ALPHA8", "R8G8B8A8_SRGB", "rgba8unorm-srgb"},
    {"R8G8B8A8_SNORM", "RGBA8_SNORM", "R8G8B8A8_SNORM", "rgba8snorm"},
    {"R8G8B8A8_UINT", "RGBA8UI", "R8G8B8A8_UINT", "rgba8uint"},
    {"B8G8R8A8_UNORM", "", "B8G8R8A8_UNORM", "bgra8unorm"},
    {"B8G8R8A8_UNORM_SRGB", "", "B8G8R8A8_SRGB", "bgra8unorm-srgb"},
    {"B8G8R8X8_UNORM", "RGB8", "", ""},
    {"R8_UNORM", "R8", "R8_UNORM", "r8unorm"},
    {"R8G8_UNORM", "RG8", "R8G8_UNORM", "rg8unorm"},
    {"B5G6R5_UNORM", "RGB565", "R5G6B5_UNORM_PACK16", ""},
    {"R10G10B10A2_UNORM", "RGB10_A2", "A2B10G10R10_UNORM_PACK32", "rgb10a2unorm"},
    {"R16G16_UNORM", "RG16", "R16G16_UNORM", "rg16unorm"},
    {"R16G16B16A16_UNORM", "RGBA16", "R16G16B16A16_UNORM", "rgba16unorm"},
    {"R16G16B16A16_FLOAT", "RGBA16F", "R16G16B16A16_SFLOAT", "rgba16float"},
    {"R16G16B16A16_UINT", "RGBA16UI", "R16G16B16A16_UINT", "rgba16uint"},
    {"R16G16B16A16_SINT", "RGBA16I", "R16G16B16A16_SINT", "rgba16sint"},
    {"R16_FLOAT", "R16F", "R16_SFLOAT", "r16float"},
    {"R16G16_FLOAT", "RG16F", "R16G16_SFLOAT", "rg16float"},
    {"R11G11B10_FLOAT", "R11F_G11F_B10F", "B10G11R11_UFLOAT_PACK32", "rg11b10ufloat"},
    {"R32_FLOAT", "R32F", "R32_SFLOAT", "r32float"},
    {"R32G32B32A32_FLOAT", "RGBA32F", "R32G32B32A32_SFLOAT", "rgba32float"},
};

constexpr Name kDepthFormats[] = {
    {"D16_UNORM", "DEPTH_COMPONENT16", "D16_UNORM", "depth16unorm"},
    {"D24_UNORM_S8_UINT", "DEPTH24_STENCIL8", "D24_UNORM_S8_UINT", "depth24plus-stencil8"},
    {"D32_FLOAT", "DEPTH_COMPONENT32F", "D32_SFLOAT", "depth32float"},
    {"D32_FLOAT_S8X24_UINT", "DEPTH32F_STENCIL8", "D32_SFLOAT_S8_UINT", "depth32float-stencil8"},
};

bool dropPrefix(std::string_view& text, std::string_view prefix) {
    if (prefix.empty() || !equalIgnoringCase(text.substr(0, prefix.size()), prefix))
        return false;
    text.remove_prefix(prefix.size());
    return true;
}

std::string_view withoutPrefix(const NameTable& table, std::string_view text) {
    for (const std::string_view api : {"D3D12_", "D3D11_1_", "D3D11_", "D3D10_", "DXGI_"}) {
        std::string_view rest = text;
        if (dropPrefix(rest, api) &&
            (dropPrefix(rest, table.prefix) || dropPrefix(rest, table.olderPrefix)))
            return rest;
    }
    return text;
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replaced = diagonal + (capital(letter) == capital(b[j - 1]) ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

NameTable nameTable(Blend) {
    return {kBlends, "BLEND_"};
}
NameTable nameTable(BlendOp) {
    return {kBlendOps, "BLEND_OP_"};
}
NameTable nameTable(LogicOp) {
    return {kLogicOps, "LOGIC_OP_"};
}
NameTable nameTable(ComparisonFunc) {
    return {kComparisons, "COMPARISON_FUNC_", "COMPARISON_"};
}
NameTable nameTable(StencilOp) {
    return {kStencilOps, "STENCIL_OP_"};
}
NameTable nameTable(DepthWriteMask) {
    return {kDepthWriteMasks, "DEPTH_WRITE_MASK_"};
}
NameTable nameTable(CullMode) {
    return {kCullModes, "CULL_MODE_", "CULL_"};
}
NameTable nameTable(Face) {
    return {kFaces};
}
NameTable nameTable(ColorFormat) {
    return {kColorFormats, "FORMAT_"};
}
NameTable nameTable(DepthFormat) {
    return {kDepthFormats, "FORMAT_"};
}

std::string_view wordIn(const Name& name, Vocabulary vocabulary) {
    switch (vocabulary) {
    case Vocabulary::OpenGL: return name.openGl;
    case Vocabulary::Vulkan: return name.vulkan;
    case Vocabulary::WebGpu: return name.webGpu;
    case Vocabulary::Direct3D: break;
    }
    return name.direct3d;
}

std::optional<std::size_t> findName(const NameTable& table, std::string_view text) {
    text = withoutPrefix(table, text);
    for (std::size_t i = 0; i < table.names.size(); ++i) {
        if (equalIgnoringCase(table.names[i].direct3d, text))
            return i;
    }
    return std::nullopt;
}

std::string_view nearestName(const NameTable& table, std::string_view text) {
    text = withoutPrefix(table, text);
    std::vector<std::string_view> candidates;
    for (const Name& name : table.names) {
        // Another API's word for the same thing beats any likeness in spelling.
        for (const std::string_view foreign : {name.openGl, name.vulkan, name.webGpu}) {
            if (!foreign.empty() && equalIgnoringCase(foreign, text))
                return name.direct3d;
        }
        candidates.push_back(name.direct3d);
    }
    return nearestWord(candidates, text);
}

std::string_view nearestWord(std::span<const std::string_view> candidates, std::string_view text) {
    constexpr std::size_t kLongestCompared = 64;
    text = text.substr(0, kLongestCompared);
    return *std::ranges::min_element(candidates, {}, [text](std::string_view candidate) {
        return editDistance(candidate.substr(0, kLongestCompared), text);
    });
}

bool equalIgnoringCase(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, {}, capital, capital);
}

} // namespace fragstack
