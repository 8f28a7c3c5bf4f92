#pragma once

#include "core/scene/mesh.h"
#include "core/state/framebuffer.h"
#include "core/state/pixel_shader.h"

#include <string>
#include <variant>

namespace fragstack {

inline constexpr int kSceneVersion = 1;
inline constexpr int kMaxSide = 4096;
inline constexpr int kMaxDraws = 10'000;
inline constexpr int kMaxBufferGibibytes = 1;
inline constexpr std::int64_t kMaxTriangles = 500'000;
/// Summed over the triangles' bounding boxes on the target.
inline constexpr std::int64_t kMaxSamplesDrawn = 4'000'000'000;

struct Pixel {
    int x = 0, y = 0;

    bool operator==(const Pixel&) const = default;
};

struct WholeTarget {
    bool operator==(const WholeTarget&) const = default;
};

/// In pixels, with y down.
struct Rect {
    float x = 0, y = 0, width = 0, height = 0;

    bool operator==(const Rect&) const = default;
};

/// Three corners each: x and y in pixels, and z.
using TriangleList = std::vector<std::array<Vec3, 3>>;

using Figure = std::variant<WholeTarget, Rect, TriangleList, Mesh>;

enum class PatternKind : std::uint8_t { Checker, Stripes, Grid, Disc, Glow, Leaf };
NameTable nameTable(PatternKind);

/// Mixes output 0 with a second colour, pixel by pixel, as a texture would.
struct Pattern {
    PatternKind kind = PatternKind::Checker;
    /// If absent, output 0 with an alpha of 0.
    std::optional<Color> color;
    std::array<float, 2> repeat{1, 1};

    bool operator==(const Pattern&) const = default;
};

/// Change for each unit of the scene's time: pixels and depth for a flat figure, world units and
/// degrees for a mesh.
struct Motion {
    Vec3 move{0, 0, 0};
    Vec3 spin{0, 0, 0};

    bool operator==(const Motion&) const = default;
};

struct Draw {
    std::string name;
    /// The scene's state that it shares. If empty, it has `ownState`.
    std::string stateName;
    PipelineState ownState;
    PixelShader shader;
    Figure figure;
    /// Of a rectangle or the whole target; other figures take both from their vertices.
    float depth = 0.5F;
    Face face = Face::Front;
    /// Multiply output 0: one for each corner of a flat figure, or each vertex of a custom mesh.
    std::vector<Color> vertexColors;
    std::optional<Pattern> pattern;
    Motion motion;

    bool hasFlatDepth() const {
        return std::holds_alternative<WholeTarget>(figure) || std::holds_alternative<Rect>(figure);
    }
    /// Output 0, or else the first that the shader writes, or else transparent black.
    Color mainColor() const;
    bool operator==(const Draw&) const = default;
};

struct NamedState {
    std::string name;
    PipelineState state;

    bool operator==(const NamedState&) const = default;
};

/// The document: plain data, from which both engines make the same picture.
struct Scene {
    std::string title;
    Framebuffer framebuffer;
    /// The pixel that is followed; the centre if absent.
    std::optional<Pixel> probe;
    Camera camera;
    /// From 0 to 1. A scene without it stands still.
    std::optional<float> time;
    std::vector<NamedState> states;
    std::vector<Draw> draws;

    int drawCount() const { return static_cast<int>(draws.size()); }
    Pixel probePixel() const {
        return probe.value_or(Pixel{framebuffer.width / 2, framebuffer.height / 2});
    }
    bool hasMeshes() const;
    const NamedState* findState(std::string_view name) const;
    const PipelineState& stateOf(const Draw& draw) const;
    /// Changing a shared state changes it for every draw that names it.
    PipelineState& stateOf(Draw& draw);
    bool operator==(const Scene&) const = default;
};

} // namespace fragstack
