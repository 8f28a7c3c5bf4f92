#include "core/codegen/porting.h"

#include <algorithm>

// Direct3D 11 and 12 give most members the same names, so one writer serves both.
namespace fragstack {
namespace {

using enum CodeNote;
using std::to_string;

std::string boolean(bool value) {
    return value ? "TRUE" : "FALSE";
}

template <NamedEnum Enum>
std::string dxgiName(Enum format) {
    return "DXGI_FORMAT_" + std::string(nameOf(format));
}

class Direct3DWriter {
public:
    Direct3DWriter(const CodeSubject& subject, CodeWriter& code, bool twelve)
        : m_subject(subject), m_framebuffer(subject.framebuffer), m_state(subject.setup.state),
          m_code(code), m_twelve(twelve), m_api(twelve ? "D3D12" : "D3D11") {}

    void writeTwelve() {
        const bool bounds = m_state.depthStencil.depthBoundsTestEnable;
        m_code.note(CallerFillsIn,
                    {"desc", "pRootSignature, VS, PS, InputLayout, PrimitiveTopologyType"});
        m_code.note(CreateOnce);
        m_code.noteIf(bounds, NeedsFeatures, {"DepthBoundsTestSupported"});
        m_code.noteIf(blendsWith(m_subject, isAlphaFactor), NeedsFeatures,
                      {"AlphaBlendFactorSupported"});
        m_code.add("ID3D12PipelineState* $(\n"
                   "    ID3D12Device$* device,\n"
                   "    ID3D12GraphicsCommandList$* list,\n"
                   "    D3D12_GRAPHICS_PIPELINE_STATE_DESC desc)\n{",
                   {m_subject.function, bounds ? "2" : "", bounds ? "1" : ""});
        m_code.add("auto& blend = desc.BlendState = {};");
        writeBlend(true);
        m_code.add("\nauto& depth = desc.DepthStencilState = {};");
        writeDepthStencil();
        m_code.add("\nauto& raster = desc.RasterizerState = {};");
        writeRasterizer();
        writeTargets();
        writePipeline(bounds);

        m_code.note(SetOutsideState);
        m_code.add("list->OMSetStencilRef($);", {to_string(m_state.stencilRef)});
        writeBlendFactor();
        m_code.add("list->OMSetBlendFactor(factor);");
        if (bounds)
            m_code.add("list->OMSetDepthBounds($, $);", {floatLiteral(m_state.depthBounds[0]),
                                                         floatLiteral(m_state.depthBounds[1])});
        writeViewportAndScissor("list");
        m_code.add("return pipeline;\n}");
    }

    void writeEleven() {
        // Logic operations came with Direct3D 11.1.
        const bool logic = m_state.blend.renderTarget[0].logicOpEnable;
        const std::string one = logic ? "1" : "";
        m_code.note(CreateOnce);
        noteFormats(m_framebuffer, Vocabulary::Direct3D, "DXGI_FORMAT_", m_code);
        m_code.noteIf(logic, NeedsFeatures, {"OutputMergerLogicOp"});
        m_code.add("HRESULT $(\n"
                   "    ID3D11Device$* device,\n"
                   "    ID3D11DeviceContext* context)\n{",
                   {m_subject.function, one});
        replaceAlphaFactors(m_state, m_framebuffer.slotCount(), m_code);
        m_code.add("D3D11_BLEND_DESC$ blend = {};", {one});
        writeBlend(logic);
        m_code.add("\nD3D11_DEPTH_STENCIL_DESC depth = {};");
        writeDepthStencil();
        m_code.noteIf(m_state.depthStencil.depthBoundsTestEnable, Missing,
                      {"DepthBoundsTestEnable"});
        m_code.add("\nD3D11_RASTERIZER_DESC raster = {};");
        writeRasterizer();
        m_code.add("raster.ScissorEnable = $;\n\n"
                   "ID3D11BlendState$* blendState = nullptr;\n"
                   "ID3D11DepthStencilState* depthState = nullptr;\n"
                   "ID3D11RasterizerState* rasterState = nullptr;\n"
                   "HRESULT result = device->CreateBlendState$(&blend, &blendState);\n"
                   "if (SUCCEEDED(result))\n"
                   "    result = device->CreateDepthStencilState(&depth, &depthState);\n"
                   "if (SUCCEEDED(result))\n"
                   "    result = device->CreateRasterizerState(&raster, &rasterState);\n"
                   "if (SUCCEEDED(result)) {",
                   {boolean(m_state.scissorRect.has_value()), one, one});
        m_code.note(SetOutsideState);
        writeBlendFactor();
        m_code.add("const UINT sampleMask = $;\n"
                   "const UINT stencilRef = $;\n"
                   "context->OMSetBlendState(blendState, factor, sampleMask);\n"
                   "context->OMSetDepthStencilState(depthState, stencilRef);\n"
                   "context->RSSetState(rasterState);",
                   {hexLiteral(m_state.sampleMask), to_string(m_state.stencilRef)});
        writeViewportAndScissor("context");
        m_code.add("}\n"
                   "if (blendState) blendState->Release();\n"
                   "if (depthState) depthState->Release();\n"
                   "if (rasterState) rasterState->Release();\n"
                   "return result;\n}");
    }

private:
    template <NamedEnum Enum>
    std::string name(Enum value) const {
        const NameTable table = nameTable(value);
        const bool older = !m_twelve && !table.olderPrefix.empty();
        return (m_api + '_').append(older ? table.olderPrefix : table.prefix).append(nameOf(value));
    }

    void writeBlend(bool hasLogicOp) {
        const BlendState& blend = m_state.blend;
        m_code.add("blend.AlphaToCoverageEnable = $;\n"
                   "blend.IndependentBlendEnable = $;",
                   {boolean(blend.alphaToCoverageEnable), boolean(blend.independentBlendEnable)});
        const int count = blend.independentBlendEnable ? std::max(m_framebuffer.slotCount(), 1) : 1;
        for (int slot = 0; slot < count; ++slot) {
            const RenderTargetBlend& target = blend.renderTarget[slot];
            const std::string rt = count == 1 ? "rt" : "rt" + to_string(slot);
            const auto set = [&](const char* member, const std::string& value) {
                m_code.add("$.$ = $;", {rt, member, value});
            };
            m_code.add("auto& $ = blend.RenderTarget[$];", {rt, to_string(slot)});
            set("BlendEnable", boolean(target.blendEnable));
            set("SrcBlend", name(target.srcBlend));
            set("DestBlend", name(target.destBlend));
            set("BlendOp", name(target.blendOp));
            set("SrcBlendAlpha", name(target.srcBlendAlpha));
            set("DestBlendAlpha", name(target.destBlendAlpha));
            set("BlendOpAlpha", name(target.blendOpAlpha));
            if (hasLogicOp) {
                set("LogicOpEnable", boolean(target.logicOpEnable));
                set("LogicOp", name(target.logicOp));
            }
            const std::string flag = m_api + "_COLOR_WRITE_ENABLE_";
            set("RenderTargetWriteMask", target.writeMask == ChannelMask{}
                                             ? flag + "ALL"
                                             : maskFlags(target.writeMask, kChannelWords, flag));
        }
    }

    void writeFace(const std::string& face, const StencilFace& ops) {
        m_code.add("depth.$.StencilFunc = $;\n"
                   "depth.$.StencilFailOp = $;\n"
                   "depth.$.StencilDepthFailOp = $;\n"
                   "depth.$.StencilPassOp = $;",
                   {face, name(ops.func), face, name(ops.failOp), face, name(ops.depthFailOp), face,
                    name(ops.passOp)});
    }

    void writeDepthStencil() {
        // The caller makes the view, so the state has to stop the writes that a read-only one
        // would.
        DepthStencilState tests = m_state.depthStencil;
        if (!portedDepthWrite(m_subject, m_code))
            tests.depthWriteMask = DepthWriteMask::Zero;
        if (const MergerSetup& setup = m_subject.setup; setup.stencilTest) {
            noteStencil(m_subject, m_code);
            tests.stencilWriteMask = setup.stencilWriteMask;
        }
        m_code.add("depth.DepthEnable = $;\n"
                   "depth.DepthWriteMask = $;\n"
                   "depth.DepthFunc = $;\n"
                   "depth.StencilEnable = $;\n"
                   "depth.StencilReadMask = $;\n"
                   "depth.StencilWriteMask = $;",
                   {boolean(tests.depthEnable), name(tests.depthWriteMask), name(tests.depthFunc),
                    boolean(tests.stencilEnable), hexLiteral(tests.stencilReadMask),
                    hexLiteral(tests.stencilWriteMask)});
        writeFace("FrontFace", tests.frontFace);
        if (tests.backFace == tests.frontFace)
            m_code.add("depth.BackFace = depth.FrontFace;");
        else
            writeFace("BackFace", tests.backFace);
    }

    void writeRasterizer() {
        const RasterizerState& raster = m_state.rasterizer;
        m_code.add("raster.FillMode = $;\n"
                   "raster.CullMode = $;\n"
                   "raster.FrontCounterClockwise = $;\n"
                   "raster.DepthClipEnable = $;",
                   {m_twelve ? "D3D12_FILL_MODE_SOLID" : "D3D11_FILL_SOLID", name(raster.cullMode),
                    boolean(raster.frontCounterClockwise), boolean(raster.depthClipEnable)});
        m_code.add("raster.DepthBias = $;\n"
                   "raster.SlopeScaledDepthBias = $;\n"
                   "raster.DepthBiasClamp = $;",
                   {wholeBias(raster, m_code), floatLiteral(raster.slopeScaledDepthBias),
                    floatLiteral(raster.depthBiasClamp)});
    }

    void writeTargets() {
        m_code.add("\ndesc.SampleMask = $;\n"
                   "desc.SampleDesc = {$, 0};\n"
                   "desc.NumRenderTargets = $;",
                   {hexLiteral(m_state.sampleMask), to_string(m_framebuffer.samples),
                    to_string(m_framebuffer.slotCount())});
        const std::string unbound = "DXGI_FORMAT_UNKNOWN";
        for (int slot = 0; slot < m_framebuffer.slotCount(); ++slot) {
            const Target* target = m_framebuffer.target(slot);
            m_code.add("desc.RTVFormats[$] = $;",
                       {to_string(slot), target ? dxgiName(target->format) : unbound});
        }
        const std::optional<DepthStencilView>& view = m_framebuffer.depthStencil;
        m_code.add("desc.DSVFormat = $;", {view ? dxgiName(view->format) : unbound});
    }

    /// Only a pipeline state stream can switch the depth bounds test on.
    void writePipeline(bool bounds) {
        m_code.add("\nID3D12PipelineState* pipeline = nullptr;");
        if (bounds)
            m_code.add("CD3DX12_PIPELINE_STATE_STREAM1 stream(desc);\n"
                       "CD3DX12_DEPTH_STENCIL_DESC1 bounded(depth);\n"
                       "bounded.DepthBoundsTestEnable = TRUE;\n"
                       "stream.DepthStencilState = bounded;\n"
                       "const D3D12_PIPELINE_STATE_STREAM_DESC whole = {sizeof(stream), &stream};");
        m_code.add("if (FAILED(device->$, IID_PPV_ARGS(&pipeline))))\n"
                   "    return nullptr;\n"
                   "list->SetPipelineState(pipeline);\n",
                   {bounds ? "CreatePipelineState(&whole" : "CreateGraphicsPipelineState(&desc"});
    }

    void writeBlendFactor() {
        m_code.add("const float factor[4] = {$};", {floatLiterals(m_state.blendFactor)});
    }

    void writeViewportAndScissor(const std::string& receiver) {
        const Viewport& viewport = m_state.viewport;
        m_code.noteIf(viewport.minDepth > viewport.maxDepth, ViewportReversed);
        m_code.add("const $_VIEWPORT viewport = {0, 0, $, $, $, $};\n"
                   "$->RSSetViewports(1, &viewport);",
                   {m_api, to_string(m_framebuffer.width), to_string(m_framebuffer.height),
                    floatLiteral(viewport.minDepth), floatLiteral(viewport.maxDepth), receiver});
        // Direct3D 12's scissor test is always on.
        if (!m_twelve && !m_state.scissorRect)
            return;
        const PixelRect rect = portedScissor(m_subject);
        m_code.add("const $_RECT scissor = {$, $, $, $};\n"
                   "$->RSSetScissorRects(1, &scissor);",
                   {m_api, to_string(rect.left), to_string(rect.top), to_string(rect.right),
                    to_string(rect.bottom), receiver});
    }

    const CodeSubject& m_subject;
    const Framebuffer& m_framebuffer;
    PipelineState m_state;
    CodeWriter& m_code;
    bool m_twelve;
    std::string m_api;
};

} // namespace

void writeDirect3D12(const CodeSubject& subject, CodeWriter& code) {
    Direct3DWriter(subject, code, true).writeTwelve();
}

void writeDirect3D11(const CodeSubject& subject, CodeWriter& code) {
    Direct3DWriter(subject, code, false).writeEleven();
}

} // namespace fragstack
