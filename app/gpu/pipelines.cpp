#include "app/gpu/pipelines.h"

#include "app/gpu/native/gl_surfaces.h"
#include "app/gpu/rhi.h"
#include "app/gpu/shaders.h"
#include "app/gpu/unsupported.h"

#include <QCoreApplication>

namespace fragstack {
namespace {

using Pipeline = QRhiGraphicsPipeline;

/// All that an RHI pipeline is made from.
struct Recipe {
    QByteArray fragmentShader;
    RenderTargetBlend blend;
    DepthStencilState tests;
    CullMode cullMode;
    bool frontCounterClockwise;

    bool operator==(const Recipe&) const = default;
};

Recipe recipeFor(const PreparedDraw& draw, const Framebuffer& framebuffer) {
    const PipelineState& state = draw.setup.state;
    Recipe recipe{drawFragmentShader(draw),
                  {},
                  state.depthStencil,
                  state.rasterizer.cullMode,
                  state.rasterizer.frontCounterClockwise};
    if (rhiCanBlend(state.blend))
        recipe.blend = state.blend.renderTarget[0];
    // OpenGL has no read-only views.
    if (framebuffer.depthStencil && framebuffer.depthStencil->readOnlyDepth)
        recipe.tests.depthWriteMask = DepthWriteMask::Zero;
    if (framebuffer.depthStencil && framebuffer.depthStencil->readOnlyStencil)
        recipe.tests.stencilWriteMask = 0;
    return recipe;
}

Pipeline::BlendFactor rhiFactor(Blend factor) {
    using enum Pipeline::BlendFactor;
    constexpr Pipeline::BlendFactor kFactors[] = {Zero,
                                                  One,
                                                  SrcColor,
                                                  OneMinusSrcColor,
                                                  SrcAlpha,
                                                  OneMinusSrcAlpha,
                                                  DstAlpha,
                                                  OneMinusDstAlpha,
                                                  DstColor,
                                                  OneMinusDstColor,
                                                  SrcAlphaSaturate,
                                                  ConstantColor,
                                                  OneMinusConstantColor,
                                                  Src1Color,
                                                  OneMinusSrc1Color,
                                                  Src1Alpha,
                                                  OneMinusSrc1Alpha,
                                                  ConstantAlpha,
                                                  OneMinusConstantAlpha};
    return kFactors[static_cast<int>(factor)];
}

Pipeline::BlendOp rhiOp(BlendOp op) {
    using enum Pipeline::BlendOp;
    return std::array{Add, Subtract, ReverseSubtract, Min, Max}[static_cast<int>(op)];
}

Pipeline::CompareOp rhiCompare(ComparisonFunc func) {
    using enum Pipeline::CompareOp;
    return std::array{Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always}
        [static_cast<int>(func)];
}

Pipeline::StencilOpState rhiStencil(const StencilFace& face) {
    using enum Pipeline::StencilOp;
    const auto op = [](StencilOp each) {
        return std::array{
            Keep,   StencilZero,      Replace,         IncrementAndClamp, DecrementAndClamp,
            Invert, IncrementAndWrap, DecrementAndWrap}[static_cast<int>(each)];
    };
    return {op(face.failOp), op(face.depthFailOp), op(face.passOp), rhiCompare(face.func)};
}

QRhiShaderStage stage(QRhiShaderStage::Type type, const QByteArray& source) {
    QShader shader;
    shader.setStage(type == QRhiShaderStage::Vertex ? QShader::VertexStage
                                                    : QShader::FragmentStage);
    shader.setShader({QShader::GlslShader, QShaderVersion(330)}, QShaderCode(source, "main"));
    return {type, shader};
}

void describe(Pipeline& pipeline, const Recipe& recipe, int attachments) {
    pipeline.setFlags(Pipeline::UsesStencilRef | Pipeline::UsesScissor);
    pipeline.setShaderStages({stage(QRhiShaderStage::Vertex, drawVertexShader()),
                              stage(QRhiShaderStage::Fragment, recipe.fragmentShader)});
    pipeline.setCullMode(std::array{Pipeline::None, Pipeline::Front,
                                    Pipeline::Back}[static_cast<int>(recipe.cullMode)]);
    // Row 0 is the framebuffer's row 0, which OpenGL takes for the bottom: every winding is
    // mirrored.
    pipeline.setFrontFace(recipe.frontCounterClockwise ? Pipeline::CW : Pipeline::CCW);

    const DepthStencilState& tests = recipe.tests;
    pipeline.setDepthTest(tests.depthEnable);
    pipeline.setDepthWrite(tests.depthWriteMask == DepthWriteMask::All);
    pipeline.setDepthOp(rhiCompare(tests.depthFunc));
    pipeline.setStencilTest(tests.stencilEnable);
    pipeline.setStencilReadMask(tests.stencilReadMask);
    pipeline.setStencilWriteMask(tests.stencilWriteMask);
    pipeline.setStencilFront(rhiStencil(tests.frontFace));
    pipeline.setStencilBack(rhiStencil(tests.backFace));

    const RenderTargetBlend& blend = recipe.blend;
    const Pipeline::TargetBlend each{Pipeline::ColorMask::fromInt(blend.writeMask.bits),
                                     blend.blendEnable,
                                     rhiFactor(blend.srcBlend),
                                     rhiFactor(blend.destBlend),
                                     rhiOp(blend.blendOp),
                                     rhiFactor(blend.srcBlendAlpha),
                                     rhiFactor(blend.destBlendAlpha),
                                     rhiOp(blend.blendOpAlpha)};
    // Up to Qt 6.8 the first description serves every target; later releases want one for each.
    const QList<Pipeline::TargetBlend> blends(attachments, each);
    pipeline.setTargetBlends(blends.cbegin(), blends.cend());
}

} // namespace

struct Pipelines::Entry {
    Recipe recipe;
    std::unique_ptr<Pipeline> pipeline;
};

bool rhiCanBlend(const BlendState& blend) {
    return !blend.independentBlendEnable && !blend.renderTarget[0].uses(isSecondSourceFactor);
}

Pipelines::Pipelines(QRhi& rhi, QRhiRenderPassDescriptor& pass)
    : m_rhi(rhi), m_pass(pass), m_noResources(rhi.newShaderResourceBindings()) {
    m_noResources->create();
}

Pipelines::~Pipelines() = default;

Pipeline& Pipelines::forDraw(const PreparedDraw& draw, const Framebuffer& framebuffer) {
    Recipe recipe = recipeFor(draw, framebuffer);
    if (const auto known = std::ranges::find(m_entries, recipe, &Entry::recipe);
        known != m_entries.end()) {
        std::rotate(known, known + 1, m_entries.end());
        return *m_entries.back().pipeline;
    }
    std::unique_ptr<Pipeline> pipeline(m_rhi.newGraphicsPipeline());
    describe(*pipeline, recipe, attachmentCount(framebuffer));
    pipeline->setSampleCount(framebuffer.samples);
    pipeline->setShaderResourceBindings(m_noResources.get());
    pipeline->setRenderPassDescriptor(&m_pass);
    if (!pipeline->create())
        throw Unsupported(
            QCoreApplication::translate("Gpu", "This GPU's driver refused a shader."));
    m_entries.push_back({std::move(recipe), std::move(pipeline)});
    return *m_entries.back().pipeline;
}

void Pipelines::trim() {
    constexpr std::ptrdiff_t kKept = 64;
    if (std::ssize(m_entries) > kKept)
        m_entries.erase(m_entries.begin(), m_entries.end() - kKept);
}

} // namespace fragstack
