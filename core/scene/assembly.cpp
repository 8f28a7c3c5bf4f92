#include "core/scene/assembly.h"

#include "core/scene/mesh_stage.h"

namespace fragstack {
namespace {

/// The reach of Direct3D's 16.8 fixed point.
constexpr double kGuardBand = 32767;
/// Meshes often leave the screen by far. Cutting them sooner spares the GPU from clipping again.
constexpr double kMeshGuardBand = kMaxSide;

class Assembler {
public:
    Assembler(const Scene& scene, const Draw& draw, const PrimitiveSink& sink)
        : m_scene(scene), m_draw(draw), m_rasterizer(scene.stateOf(draw).rasterizer), m_sink(sink) {
    }

    void operator()(WholeTarget) {
        const Framebuffer& framebuffer = m_scene.framebuffer;
        (*this)(Rect{0, 0, static_cast<float>(framebuffer.width),
                     static_cast<float>(framebuffer.height)});
    }

    void operator()(const Rect& rect) {
        constexpr std::array<std::array<double, 2>, 4> kClockwise{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
        m_polygon.clear();
        for (const auto& [right, down] : kClockwise)
            addFlatCorner(rect.x + right * rect.width, rect.y + down * rect.height, m_draw.depth,
                          m_polygon.size(), {right, 1 - down});
        if ((m_draw.face == Face::Front) == m_rasterizer.frontCounterClockwise)
            std::swap(m_polygon[1], m_polygon[3]);
        submit(kGuardBand);
    }

    void operator()(const TriangleList& triangles) {
        constexpr std::array<std::array<double, 2>, 3> kUv{{{0, 0}, {1, 0}, {0, 1}}};
        for (std::size_t t = 0; t < triangles.size(); ++t) {
            m_polygon.clear();
            for (std::size_t i = 0; i < 3; ++i)
                addFlatCorner(triangles[t][i][0], triangles[t][i][1], triangles[t][i][2], 3 * t + i,
                              kUv[i]);
            submit(kGuardBand);
        }
    }

    void operator()(const Mesh& mesh) {
        projectMesh(m_scene, m_draw, mesh, [this](const std::array<ClipVertex, 3>& corners) {
            m_polygon.assign(corners.begin(), corners.end());
            submit(kMeshGuardBand);
        });
    }

private:
    void addFlatCorner(double x, double y, double z, std::size_t corner, std::array<double, 2> uv) {
        const double time = m_scene.time.value_or(0);
        const Vec3& move = m_draw.motion.move;
        const Color color =
            m_draw.vertexColors.empty() ? Color{1, 1, 1, 1} : m_draw.vertexColors[corner];
        m_polygon.push_back({x + time * move[0],
                             y + time * move[1],
                             z + time * move[2],
                             1,
                             {color[0], color[1], color[2], color[3], uv[0], uv[1]}});
    }

    void submit(double guardBand) {
        clipToGuardBand(m_polygon, guardBand);
        m_uncut = m_polygon;
        const bool cut = m_rasterizer.depthClipEnable && clipDepth(m_polygon);
        m_sink(m_polygon, cut ? &m_uncut : nullptr);
    }

    const Scene& m_scene;
    const Draw& m_draw;
    const RasterizerState& m_rasterizer;
    const PrimitiveSink& m_sink;
    Polygon m_polygon;
    Polygon m_uncut;
};

} // namespace

void assemble(const Scene& scene, const Draw& draw, const PrimitiveSink& sink) {
    std::visit(Assembler(scene, draw, sink), draw.figure);
}

} // namespace fragstack
