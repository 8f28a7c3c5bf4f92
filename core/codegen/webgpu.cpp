#include "core/codegen/porting.h"
#include "core/state/diagnostic.h"

#include <set>

namespace fragstack {
namespace {

using enum CodeNote;
using std::to_string;

template <NamedEnum Enum>
std::string name(Enum value) {
    return '"' + std::string(nameOf(value, Vocabulary::WebGpu)) + '"';
}

std::string boolean(bool value) {
    return value ? "true" : "false";
}

void addFeaturesOf(const CodeSubject& subject, int slot, std::set<std::string>& needed) {
    using enum ColorFormat;
    const Target* target = subject.framebuffer.target(slot);
    if (!target)
        return;
    const ColorFormat format = target->format;
    if (format == Rgba8Snorm || format == Rg16Unorm || format == Rgba16Unorm)
        needed.insert("texture-formats-tier1");
    if (format == Rg11B10Float)
        needed.insert("rg11b10ufloat-renderable");
    if (layoutOf(format).bits[0] == 32 && portedBlend(subject, slot).blendEnable)
        needed.insert("float32-blendable");
}

void noteFeatures(const CodeSubject& subject, CodeWriter& code) {
    const Framebuffer& framebuffer = subject.framebuffer;
    std::set<std::string> needed;
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot)
        addFeaturesOf(subject, slot, needed);
    if (blendsWith(subject, isSecondSourceFactor))
        needed.insert("dual-source-blending");
    if (!subject.setup.state.rasterizer.depthClipEnable)
        needed.insert("depth-clip-control");
    if (framebuffer.depthStencil && framebuffer.depthStencil->format == DepthFormat::D32FloatS8)
        needed.insert("depth32float-stencil8");
    code.noteIf(!needed.empty(), NeedsFeatures, {joined({needed.begin(), needed.end()}, ", ")});
}

void writeEquation(const char* part, BlendEquation equation, CodeWriter& code) {
    if (!equation.usesFactors()) {
        code.note(MinMaxNeedOne);
        equation.source = equation.dest = Blend::One;
    }
    code.add("$: {\n"
             "srcFactor: $,\n"
             "dstFactor: $,\n"
             "operation: $,\n"
             "},",
             {part, name(equation.source), name(equation.dest), name(equation.op)});
}

void writeTarget(const CodeSubject& subject, int slot, CodeWriter& code) {
    const Target* target = subject.framebuffer.target(slot);
    if (!target) {
        code.add("null,");
        return;
    }
    const RenderTargetBlend blend = portedBlend(subject, slot);
    code.add("{");
    code.add("format: \"$\",", {portedFormat(target->format, Vocabulary::WebGpu, code)});
    noteSlot(subject, slot, false, code);
    code.noteIf(blend.logicOpEnable, Missing, {"LogicOp"});
    if (blend.blendEnable) {
        code.add("blend: {");
        writeEquation("color", blend.equation(0), code);
        writeEquation("alpha", blend.equation(kAlpha), code);
        code.add("},");
    }
    code.add("writeMask: $,\n},",
             {blend.writeMask == ChannelMask{}
                  ? "GPUColorWrite.ALL"
                  : maskFlags(blend.writeMask, kChannelWords, "GPUColorWrite.")});
}

void writeStencil(const CodeSubject& subject, CodeWriter& code) {
    const DepthStencilState& tests = subject.setup.state.depthStencil;
    noteStencil(subject, code);
    if (!subject.setup.stencilTest) {
        code.noteIf(subject.framebuffer.hasStencil(), NoStencilSwitch);
        return;
    }
    for (const Face side : {Face::Front, Face::Back}) {
        const StencilFace& face = tests.forFace(side);
        code.add("stencil$: {\n"
                 "compare: $,\n"
                 "failOp: $,\n"
                 "depthFailOp: $,\n"
                 "passOp: $,\n"
                 "},",
                 {side == Face::Front ? "Front" : "Back", name(face.func), name(face.failOp),
                  name(face.depthFailOp), name(face.passOp)});
    }
    code.add("stencilReadMask: $,\n"
             "stencilWriteMask: $,",
             {hexLiteral(tests.stencilReadMask), hexLiteral(subject.setup.stencilWriteMask)});
}

void writeDepthStencil(const CodeSubject& subject, CodeWriter& code) {
    const std::optional<DepthStencilView>& view = subject.framebuffer.depthStencil;
    if (!view) {
        code.add("descriptor.depthStencil = undefined;");
        return;
    }
    const DepthStencilState& tests = subject.setup.state.depthStencil;
    code.add("descriptor.depthStencil = {\n"
             "format: $,",
             {name(view->format)});
    code.noteIf(!tests.depthEnable, NoDepthSwitch);
    code.add("depthCompare: $,\n"
             "depthWriteEnabled: $,",
             {name(tests.depthEnable ? tests.depthFunc : ComparisonFunc::Always),
              boolean(tests.depthEnable && portedDepthWrite(subject, code))});
    code.noteIf(tests.depthBoundsTestEnable, Missing, {"DepthBoundsTestEnable"});
    writeStencil(subject, code);
    if (const RasterizerState& raster = subject.setup.state.rasterizer; raster.hasBias())
        code.add("depthBias: $,\n"
                 "depthBiasSlopeScale: $,\n"
                 "depthBiasClamp: $,",
                 {wholeBias(raster, code), shortestText(raster.slopeScaledDepthBias),
                  shortestText(raster.depthBiasClamp)});
    code.add("};");
}

void writePrimitiveAndSamples(const CodeSubject& subject, CodeWriter& code) {
    const RasterizerState& raster = subject.setup.state.rasterizer;
    code.add("descriptor.primitive = {\n"
             "topology: \"triangle-list\",\n"
             "cullMode: $,\n"
             "frontFace: \"$\",\n"
             "unclippedDepth: $,\n"
             "};\n"
             "descriptor.multisample = {",
             {name(raster.cullMode), raster.frontCounterClockwise ? "ccw" : "cw",
              boolean(!raster.depthClipEnable)});
    const int samples = subject.framebuffer.samples;
    code.noteIf(samples != 1 && samples != 4, SampleCount, {to_string(samples)});
    code.add("count: $,\n"
             "mask: $,",
             {samples == 1 ? "1" : "4", hexLiteral(subject.setup.state.sampleMask)});

    const Target* first = subject.framebuffer.target(0);
    const bool possible = samples > 1 && first && !layoutOf(first->format).isInteger() &&
                          layoutOf(first->format).channel(kAlpha).present();
    const bool wanted = portedAlphaToCoverage(subject, code);
    code.noteIf(wanted && !possible, AlphaToCoverageNeeds);
    code.add("alphaToCoverageEnabled: $,\n};", {boolean(wanted && possible)});
}

void writePass(const CodeSubject& subject, CodeWriter& code) {
    const PipelineState& state = subject.setup.state;
    const auto [r, g, b, a] = state.blendFactor;
    code.note(SetOutsideState);
    code.add("pass.setStencilReference($);\n"
             "pass.setBlendConstant([$, $, $, $]);",
             {portedStencilRef(subject, code), shortestText(r), shortestText(g), shortestText(b),
              shortestText(a)});
    const PixelRect rect = portedScissor(subject);
    code.noteIf(state.viewport.minDepth > state.viewport.maxDepth, ViewportReversed);
    code.add("pass.setViewport(0, 0, $, $, $, $);\n"
             "pass.setScissorRect($, $, $, $);",
             {to_string(subject.framebuffer.width), to_string(subject.framebuffer.height),
              shortestText(state.viewport.minDepth), shortestText(state.viewport.maxDepth),
              to_string(rect.left), to_string(rect.top), to_string(rect.right - rect.left),
              to_string(rect.bottom - rect.top)});
}

} // namespace

void writeWebGpu(const CodeSubject& subject, CodeWriter& code) {
    code.note(CallerFillsIn, {"descriptor", "layout, vertex, fragment.module"});
    code.note(CreateOnce);
    noteFeatures(subject, code);
    code.add("function $(device, pass, descriptor) {", {subject.function});
    CodeSubject ported = subject;
    replaceAlphaFactors(ported.setup.state, subject.framebuffer.slotCount(), code);
    code.add("descriptor.fragment.targets = [");
    for (int slot = 0; slot < subject.framebuffer.slotCount(); ++slot)
        writeTarget(ported, slot, code);
    code.add("];");
    writeDepthStencil(ported, code);
    writePrimitiveAndSamples(ported, code);
    code.add("const pipeline = device.createRenderPipeline(descriptor);\n"
             "pass.setPipeline(pipeline);\n");
    writePass(ported, code);
    code.add("return pipeline;\n}");
}

} // namespace fragstack
