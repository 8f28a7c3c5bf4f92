#include "app/gpu/native/gl_draw.h"

#include "app/gpu/pipelines.h"

#include <algorithm>
#include <cmath>

namespace fragstack {
namespace {

// Not in the OpenGL 3.3 headers.
constexpr GLenum kDepthBoundsTest = 0x8890;
constexpr GLenum kNegativeOneToOne = 0x935E;
constexpr GLenum kZeroToOne = 0x935F;

// The viewport is a power of two and far larger than any target, so that positions reach the
// rasterizer exactly and OpenGL seldom has to clip. Row 0 stays row 0, which gives OpenGL's
// rasterizers Direct3D's fill rule; nothing is flipped.
constexpr int kViewportReach = kMaxSide;

struct Vertex {
    std::array<float, 3> position;
    std::array<float, 3> firstCorner;
    std::array<Slope<float>, kVaryings + 1> varyings;
};

GLenum glFactor(Blend factor) {
    constexpr GLenum kFactors[] = {GL_ZERO,
                                   GL_ONE,
                                   GL_SRC_COLOR,
                                   GL_ONE_MINUS_SRC_COLOR,
                                   GL_SRC_ALPHA,
                                   GL_ONE_MINUS_SRC_ALPHA,
                                   GL_DST_ALPHA,
                                   GL_ONE_MINUS_DST_ALPHA,
                                   GL_DST_COLOR,
                                   GL_ONE_MINUS_DST_COLOR,
                                   GL_SRC_ALPHA_SATURATE,
                                   GL_CONSTANT_COLOR,
                                   GL_ONE_MINUS_CONSTANT_COLOR,
                                   GL_SRC1_COLOR,
                                   GL_ONE_MINUS_SRC1_COLOR,
                                   GL_SRC1_ALPHA,
                                   GL_ONE_MINUS_SRC1_ALPHA,
                                   GL_CONSTANT_ALPHA,
                                   GL_ONE_MINUS_CONSTANT_ALPHA};
    return kFactors[static_cast<int>(factor)];
}

GLenum glEquation(BlendOp op) {
    constexpr GLenum kEquations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT,
                                     GL_MIN, GL_MAX};
    return kEquations[static_cast<int>(op)];
}

GLenum glLogic(LogicOp op) {
    constexpr GLenum kOps[] = {GL_CLEAR,       GL_SET,          GL_COPY,       GL_COPY_INVERTED,
                               GL_NOOP,        GL_INVERT,       GL_AND,        GL_NAND,
                               GL_OR,          GL_NOR,          GL_XOR,        GL_EQUIV,
                               GL_AND_REVERSE, GL_AND_INVERTED, GL_OR_REVERSE, GL_OR_INVERTED};
    return kOps[static_cast<int>(op)];
}

/// OpenGL may drop a triangle whose z is not finite; Direct3D clamps it, and NaN to the near end.
float finiteDepth(float z) {
    constexpr float kFarOutside = 1e6F;
    if (std::isfinite(z))
        return z;
    return z > 0 ? kFarOutside : -kFarOutside;
}

} // namespace

GlDraw::GlDraw(GlDevice& gl)
    : m_gl(gl), m_vertexArray(gl, GlObject::VertexArray), m_vertices(gl, GlObject::Buffer) {
    constexpr std::size_t kAttributeSize = 3 * sizeof(float);
    gl.glBindVertexArray(m_vertexArray.id());
    gl.glBindBuffer(GL_ARRAY_BUFFER, m_vertices.id());
    for (GLuint location = 0; location < sizeof(Vertex) / kAttributeSize; ++location) {
        gl.glEnableVertexAttribArray(location);
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
        const auto* offset = reinterpret_cast<const void*>(location * kAttributeSize);
        gl.glVertexAttribPointer(location, 3, GL_FLOAT, GL_FALSE, sizeof(Vertex), offset);
    }
    gl.glBindVertexArray(0);
}

// Without clip control, OpenGL's z runs from −1 to 1, and halving it again would round away small
// depths. A depth range that just spans the triangle keeps them, but also clamps whatever a bias or
// the shader moves outside it.
GlDraw::DepthSpan GlDraw::spanFor(const Triangle& triangle, const PreparedDraw& draw) const {
    const bool inRange = std::ranges::all_of(triangle.z, [](float z) { return z >= 0 && z <= 1; });
    if (m_gl.clipControl || !inRange || draw.setup.state.rasterizer.hasBias() ||
        draw.shader.constants.depth)
        return {};
    return {std::ranges::min(triangle.z), std::ranges::max(triangle.z)};
}

float GlDraw::positionZ(float z, DepthSpan span) const {
    if (m_gl.clipControl)
        return finiteDepth(z);
    const double length = static_cast<double>(span.farthest) - span.nearest;
    return length == 0 ? 0
                       : static_cast<float>(
                             2 * (static_cast<double>(finiteDepth(z)) - span.nearest) / length - 1);
}

void GlDraw::setDepthRange(const Viewport& viewport, DepthSpan span) {
    if (span == DepthSpan{})
        m_gl.glDepthRange(viewport.minDepth, viewport.maxDepth);
    else
        m_gl.glDepthRange(applyViewport(viewport, span.nearest),
                          applyViewport(viewport, span.farthest));
}

void GlDraw::upload(const Geometry& geometry) {
    const auto pixels = [](std::int32_t fixed) { return static_cast<float>(fixed) / kSubpixels; };
    std::vector<Vertex> vertices;
    vertices.reserve(3 * geometry.triangles.size());
    m_spans.clear();
    for (const Triangle& triangle : geometry.triangles) {
        const DepthSpan span =
            m_spans.emplace_back(spanFor(triangle, geometry.draws[triangle.draw]));
        const FixedPoint first = triangle.outline.corners[0];
        for (int i = 0; i < 3; ++i) {
            const FixedPoint corner = triangle.outline.corners[i];
            const float z = positionZ(triangle.z[i], span);
            vertices.push_back(
                {{pixels(corner.x) / kViewportReach, pixels(corner.y) / kViewportReach, z},
                 {pixels(first.x), pixels(first.y), 0},
                 triangle.varyings});
        }
    }
    m_gl.glBindBuffer(GL_ARRAY_BUFFER, m_vertices.id());
    m_gl.glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(vertices.size() * sizeof(Vertex)),
                      vertices.data(), GL_DYNAMIC_DRAW);
    m_gl.glBindBuffer(GL_ARRAY_BUFFER, 0);
}

void GlDraw::draw(std::span<const PreparedDraw> draws, int triangleLimit,
                  const SampleOrder& order) {
    const MergerSetup& shared = draws.front().setup;
    setRasterizer(shared);
    setCoverage(shared, order);
    setBlending(shared);
    m_gl.glBindVertexArray(m_vertexArray.id());
    for (const PreparedDraw& draw : draws) {
        setUniforms(draw, order);
        drawTriangles(draw, std::min(draw.endTriangle, triangleLimit));
    }
    m_gl.glBindVertexArray(0);
    restore();
}

void GlDraw::drawTriangles(const PreparedDraw& draw, int end) {
    for (int first = draw.firstTriangle, next = first; first < end; first = next) {
        while (next < end && m_spans[next] == m_spans[first])
            ++next;
        setDepthRange(draw.setup.state.viewport, m_spans[first]);
        m_gl.glDrawArrays(GL_TRIANGLES, 3 * first, 3 * (next - first));
    }
}

void GlDraw::setRasterizer(const MergerSetup& setup) {
    const PipelineState& state = setup.state;
    m_gl.glViewport(-kViewportReach, -kViewportReach, 2 * kViewportReach, 2 * kViewportReach);
    if (m_gl.clipControl)
        m_gl.clipControl(GL_LOWER_LEFT, kZeroToOne);
    // Direct3D always clamps depth. In OpenGL that turns clipping off, but the triangles come
    // clipped.
    m_gl.glEnable(GL_DEPTH_CLAMP);

    if (const RasterizerState& bias = state.rasterizer; bias.hasBias()) {
        m_gl.glEnable(GL_POLYGON_OFFSET_FILL);
        if (m_gl.polygonOffsetClamp)
            m_gl.polygonOffsetClamp(bias.slopeScaledDepthBias, bias.depthBias, bias.depthBiasClamp);
        else
            m_gl.glPolygonOffset(bias.slopeScaledDepthBias, bias.depthBias);
    }
    if (setup.boundsTest) {
        const auto bound = [&](int end) {
            return std::isnan(state.depthBounds[end]) ? 0.0F : state.depthBounds[end];
        };
        // OpenGL refuses reversed bounds and clamps the rest to 0..1; Direct3D fails every sample.
        if (bound(0) > bound(1) || bound(0) > 1 || bound(1) < 0) {
            m_gl.glEnable(GL_RASTERIZER_DISCARD);
        } else {
            m_gl.glEnable(kDepthBoundsTest);
            m_gl.depthBounds(bound(0), bound(1));
        }
    }
}

// With one sample OpenGL ignores all of this, and the shader discards instead.
void GlDraw::setCoverage(const MergerSetup& setup, const SampleOrder& order) {
    if (setup.samples == 1)
        return;
    m_gl.glEnable(GL_SAMPLE_MASK);
    m_gl.glSampleMaski(0, order.maskOnGpu(setup.state.sampleMask));
    if (setup.alphaToCoverage)
        m_gl.glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
}

// RHI applies one description to every target, knows no second source, and rounds the constant.
void GlDraw::setBlending(const MergerSetup& setup) {
    m_gl.glEnable(GL_FRAMEBUFFER_SRGB);
    const auto [r, g, b, a] = setup.state.blendFactor;
    m_gl.glBlendColor(r, g, b, a);
    const RenderTargetBlend& first = setup.state.blend.renderTarget[0];
    if (first.logicOpEnable) {
        m_gl.glEnable(GL_COLOR_LOGIC_OP);
        m_gl.glLogicOp(glLogic(first.logicOp));
    }

    const bool separate = needsSeparateEquations(setup);
    for (int slot = 0; slot < kMaxTargets; ++slot) {
        const TargetSetup* target = setup.target(slot);
        if (!target) {
            m_gl.glColorMaski(slot, GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
            continue;
        }
        if (rhiCanBlend(setup.state.blend))
            continue;
        const RenderTargetBlend& blend = target->blend;
        const ChannelMask mask = blend.writeMask;
        m_gl.glColorMaski(slot, mask.has(0), mask.has(1), mask.has(2), mask.has(kAlpha));
        if (!blend.blendEnable)
            continue;
        m_gl.glEnablei(GL_BLEND, slot);
        const std::array factors{glFactor(blend.srcBlend), glFactor(blend.destBlend),
                                 glFactor(blend.srcBlendAlpha), glFactor(blend.destBlendAlpha)};
        if (separate) {
            m_gl.blendFuncSeparatei(slot, factors[0], factors[1], factors[2], factors[3]);
            m_gl.blendEquationSeparatei(slot, glEquation(blend.blendOp),
                                        glEquation(blend.blendOpAlpha));
        } else {
            m_gl.glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
            m_gl.glBlendEquationSeparate(glEquation(blend.blendOp), glEquation(blend.blendOpAlpha));
        }
    }
}

void GlDraw::setUniforms(const PreparedDraw& draw, const SampleOrder& order) {
    const auto program = static_cast<GLuint>(m_gl.integer(GL_CURRENT_PROGRAM));
    const auto location = [&](const char* name) {
        return m_gl.glGetUniformLocation(program, name);
    };
    const PixelShader& shader = draw.shader.constants;
    std::array<Color, kMaxTargets> outputs{};
    for (int slot = 0; slot < kMaxTargets; ++slot)
        outputs[slot] = shader.output(slot) ? *shader.output(slot) : Color{};
    m_gl.glUniform4fv(location("outputs"), kMaxTargets, outputs[0].data());
    m_gl.glUniform4fv(location("patternColor"), 1, draw.shader.patternColor.data());
    m_gl.glUniform2fv(location("patternRepeat"), 1, draw.shader.repeat.data());
    m_gl.glUniform1f(location("shaderDepth"), finiteDepth(shader.depth.value_or(0)));
    m_gl.glUniform1f(location("discardBelow"), shader.discardBelow.value_or(0));
    const PixelRect scissor = draw.setup.state.scissorRect.value_or(PixelRect{});
    m_gl.glUniform4i(location("scissor"), scissor.left, scissor.top, scissor.right, scissor.bottom);
    m_gl.glUniform1ui(location("coverage"), order.maskOnGpu(shader.coverage.value_or(~0U)));
    m_gl.glUniform1ui(location("sampleMask"), draw.setup.state.sampleMask);
}

void GlDraw::restore() {
    for (const GLenum feature :
         {GL_DEPTH_CLAMP, GL_POLYGON_OFFSET_FILL, GL_RASTERIZER_DISCARD, GL_SAMPLE_MASK,
          GL_SAMPLE_ALPHA_TO_COVERAGE, GL_FRAMEBUFFER_SRGB, GL_COLOR_LOGIC_OP, GL_BLEND})
        m_gl.glDisable(feature);
    if (m_gl.depthBounds)
        m_gl.glDisable(kDepthBoundsTest);
    if (m_gl.clipControl)
        m_gl.clipControl(GL_LOWER_LEFT, kNegativeOneToOne);
    // A second-source factor makes OpenGL refuse draws to several targets, even with blending off.
    m_gl.glBlendFunc(GL_ONE, GL_ZERO);
    m_gl.glDepthRange(0, 1);
    m_gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

} // namespace fragstack
