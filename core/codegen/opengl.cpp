#include "core/codegen/porting.h"

#include <algorithm>
#include <set>

// OpenGL's state is global, so a function also switches off what its state does not use.
namespace fragstack {
namespace {

using enum CodeNote;
using std::to_string;

template <NamedEnum Enum>
std::string name(Enum value) {
    return "GL_" + std::string(nameOf(value, Vocabulary::OpenGL));
}

std::string boolean(bool value) {
    return value ? "GL_TRUE" : "GL_FALSE";
}

void setSwitch(CodeWriter& code, const char* capability, bool on) {
    code.add("$($);", {on ? "glEnable" : "glDisable", capability});
}

/// `indexed` picks the calls that take a draw buffer's number.
void writeSlot(const RenderTargetBlend& blend, int slot, bool indexed, CodeWriter& code) {
    const std::string i = indexed ? "i" : "";
    const std::string index = indexed ? to_string(slot) + ", " : "";
    code.add("$$(GL_BLEND$);", {blend.blendEnable ? "glEnable" : "glDisable", i,
                                indexed ? ", " + to_string(slot) : ""});
    // Even with blending off, factors left from a dual-source draw make a later draw an error.
    code.add("glBlendFuncSeparate$($\n"
             "    $, $,\n"
             "    $, $);\n"
             "glBlendEquationSeparate$($$, $);",
             {i, indexed ? to_string(slot) + ',' : "", name(blend.srcBlend), name(blend.destBlend),
              name(blend.srcBlendAlpha), name(blend.destBlendAlpha), i, index, name(blend.blendOp),
              name(blend.blendOpAlpha)});
    const ChannelMask mask = blend.writeMask;
    code.add("glColorMask$($$, $, $, $);", {i, index, boolean(mask.has(0)), boolean(mask.has(1)),
                                            boolean(mask.has(2)), boolean(mask.has(kAlpha))});
}

void writeBlend(const CodeSubject& subject, CodeWriter& code) {
    const Framebuffer& framebuffer = subject.framebuffer;
    const PipelineState& state = subject.setup.state;
    const bool indexed = slotsDiffer(subject);
    code.noteIf(indexed, NeedsOpenGl, {"4.0"});
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        noteSlot(subject, slot, true, code);
        if (indexed)
            writeSlot(framebuffer.target(slot) ? portedBlend(subject, slot) : RenderTargetBlend{},
                      slot, true, code);
    }
    if (!indexed)
        writeSlot(portedBlend(subject, framebuffer.firstBoundSlot()), 0, false, code);
    code.add("glBlendColor($);", {floatLiterals(state.blendFactor)});

    const RenderTargetBlend& first = state.blend.renderTarget[0];
    setSwitch(code, "GL_COLOR_LOGIC_OP", first.logicOpEnable);
    if (first.logicOpEnable)
        code.add("glLogicOp($);", {name(first.logicOp)});
    setSwitch(code, "GL_FRAMEBUFFER_SRGB",
              std::ranges::any_of(subject.setup.targets, [](const TargetSetup& target) {
                  return layoutOf(target.format).encoding == Encoding::Srgb;
              }));
    setSwitch(code, "GL_DITHER", false);
}

void writeDepth(const CodeSubject& subject, CodeWriter& code) {
    const DepthStencilState& tests = subject.setup.state.depthStencil;
    setSwitch(code, "GL_DEPTH_TEST", tests.depthEnable);
    code.add("glDepthFunc($);", {name(tests.depthFunc)});
    code.add("glDepthMask($);", {boolean(portedDepthWrite(subject, code))});
    if (!tests.depthBoundsTestEnable)
        return;
    code.note(NeedsFeatures, {"GL_EXT_depth_bounds_test"});
    code.note(DisableAfterDraw, {"GL_DEPTH_BOUNDS_TEST_EXT"});
    code.add("glEnable(GL_DEPTH_BOUNDS_TEST_EXT);\n"
             "glDepthBoundsEXT($);",
             {portedDepthBounds(subject.setup.state)});
}

void noteRenamedOps(const DepthStencilState& tests, CodeWriter& code) {
    std::set<StencilOp> used;
    for (const StencilFace& face : {tests.frontFace, tests.backFace})
        used.insert({face.failOp, face.depthFailOp, face.passOp});
    for (const StencilOp op : used)
        code.noteIf(nameOf(op) != nameOf(op, Vocabulary::OpenGL), StencilNamesDiffer,
                    {std::string(nameOf(op)), name(op)});
}

void writeStencil(const CodeSubject& subject, CodeWriter& code) {
    const DepthStencilState& tests = subject.setup.state.depthStencil;
    noteStencil(subject, code);
    setSwitch(code, "GL_STENCIL_TEST", subject.setup.stencilTest);
    if (!subject.setup.stencilTest)
        return;
    const std::string reference = portedStencilRef(subject, code);
    noteRenamedOps(tests, code);
    const auto writeFace = [&](const std::string& opening, const StencilFace& face) {
        code.add("glStencilFunc$$, $, $);\n"
                 "glStencilOp$$, $, $);",
                 {opening, name(face.func), reference, hexLiteral(tests.stencilReadMask), opening,
                  name(face.failOp), name(face.depthFailOp), name(face.passOp)});
    };
    if (tests.frontFace == tests.backFace) {
        writeFace("(", tests.frontFace);
    } else {
        writeFace("Separate(GL_FRONT, ", tests.frontFace);
        writeFace("Separate(GL_BACK, ", tests.backFace);
    }
    code.add("glStencilMask($);", {hexLiteral(subject.setup.stencilWriteMask)});
}

void writeCoverage(const CodeSubject& subject, CodeWriter& code) {
    const bool alphaToCoverage = portedAlphaToCoverage(subject, code);
    code.noteIf(alphaToCoverage && subject.framebuffer.samples == 1, AlphaToCoverageOneSample);
    setSwitch(code, "GL_SAMPLE_ALPHA_TO_COVERAGE", alphaToCoverage);
    const std::uint32_t mask = subject.setup.state.sampleMask;
    setSwitch(code, "GL_SAMPLE_MASK", mask != ~0U);
    if (mask != ~0U)
        code.add("glSampleMaski(0, $);", {hexLiteral(mask)});
}

void writeRasterizer(const CodeSubject& subject, CodeWriter& code) {
    const RasterizerState& raster = subject.setup.state.rasterizer;
    setSwitch(code, "GL_CULL_FACE", raster.cullMode != CullMode::None);
    if (raster.cullMode != CullMode::None)
        code.add("glCullFace($);", {name(raster.cullMode)});
    code.add("glFrontFace($);", {raster.frontCounterClockwise ? "GL_CCW" : "GL_CW"});
    code.noteIf(needsClampAfterClipping(subject), NoDepthClamp);
    setSwitch(code, "GL_DEPTH_CLAMP", !raster.depthClipEnable);
    setSwitch(code, "GL_POLYGON_OFFSET_FILL", raster.hasBias());
    if (!raster.hasBias())
        return;
    code.note(BiasUnit);
    const std::string bias =
        floatLiteral(raster.slopeScaledDepthBias) + ", " + floatLiteral(raster.depthBias);
    if (raster.depthBiasClamp == 0) {
        code.add("glPolygonOffset($);", {bias});
        return;
    }
    code.note(NeedsOpenGl, {"4.6"});
    code.add("glPolygonOffsetClamp($, $);", {bias, floatLiteral(raster.depthBiasClamp)});
}

void writeViewportAndScissor(const CodeSubject& subject, CodeWriter& code) {
    const Framebuffer& framebuffer = subject.framebuffer;
    const PipelineState& state = subject.setup.state;
    code.add("glViewport(0, 0, $, $);",
             {to_string(framebuffer.width), to_string(framebuffer.height)});
    code.note(ClipDepthRange);
    code.add("glDepthRange($, $);",
             {floatLiteral(state.viewport.minDepth), floatLiteral(state.viewport.maxDepth)});

    const bool maskedOut = framebuffer.samples == 1 && (state.sampleMask & 1) == 0;
    setSwitch(code, "GL_SCISSOR_TEST", maskedOut || state.scissorRect);
    if (maskedOut) {
        code.note(MaskByScissor);
        code.add("glScissor(0, 0, 0, 0);");
    } else if (state.scissorRect) {
        const PixelRect rect = portedScissor(subject);
        code.note(OriginAtBottom);
        code.add("glScissor($, $, $, $);",
                 {to_string(rect.left), to_string(framebuffer.height - rect.bottom),
                  to_string(rect.right - rect.left), to_string(rect.bottom - rect.top)});
    }
}

} // namespace

void writeOpenGl(const CodeSubject& subject, CodeWriter& code) {
    noteFormats(subject.framebuffer, Vocabulary::OpenGL, "GL_", code);
    code.add("void $(void)\n{", {subject.function});
    for (const auto write :
         {writeBlend, writeDepth, writeStencil, writeCoverage, writeRasterizer}) {
        write(subject, code);
        code.blankLine();
    }
    writeViewportAndScissor(subject, code);
    code.add("}");
}

} // namespace fragstack
