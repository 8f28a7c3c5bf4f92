#include "core/codegen/porting.h"

namespace fragstack {
namespace {

using enum CodeNote;
using std::to_string;

template <NamedEnum Enum>
std::string name(const char* prefix, Enum value) {
    return std::string("VK_") + prefix + '_' + std::string(nameOf(value, Vocabulary::Vulkan));
}

std::string boolean(bool value) {
    return value ? "VK_TRUE" : "VK_FALSE";
}

void declare(CodeWriter& code, const char* type, const char* tag, const char* variable) {
    code.add("VkPipeline$StateCreateInfo $ = {};\n"
             "$.sType = VK_STRUCTURE_TYPE_PIPELINE_$_STATE_CREATE_INFO;\n"
             "info.p$State = &$;",
             {type, variable, variable, tag, type, variable});
}

void noteFeatures(const CodeSubject& subject, CodeWriter& code) {
    const PipelineState& state = subject.setup.state;
    const std::pair<bool, const char*> features[] = {
        {slotsDiffer(subject), "independentBlend"},
        {blendsWith(subject, isSecondSourceFactor), "dualSrcBlend"},
        {state.blend.renderTarget[0].logicOpEnable, "logicOp"},
        {subject.setup.boundsTest, "depthBounds"},
        {!state.rasterizer.depthClipEnable, "depthClamp"},
        {state.rasterizer.hasBias() && state.rasterizer.depthBiasClamp != 0, "depthBiasClamp"}};
    std::vector<std::string> needed;
    for (const auto& [isNeeded, feature] : features) {
        if (isNeeded)
            needed.emplace_back(feature);
    }
    code.noteIf(!needed.empty(), NeedsFeatures, {joined(needed, ", ")});
}

void writeSlot(const CodeSubject& subject, int slot, CodeWriter& code) {
    // Without independentBlend, even an unused attachment has to match the others.
    const Framebuffer& framebuffer = subject.framebuffer;
    const RenderTargetBlend blend = framebuffer.target(slot) ? portedBlend(subject, slot)
                                    : slotsDiffer(subject)
                                        ? RenderTargetBlend{}
                                        : portedBlend(subject, framebuffer.firstBoundSlot());
    const auto set = [&](const char* member, const std::string& value) {
        code.add("rt[$].$ = $;", {to_string(slot), member, value});
    };
    noteSlot(subject, slot, true, code);
    set("blendEnable", boolean(blend.blendEnable));
    set("srcColorBlendFactor", name("BLEND_FACTOR", blend.srcBlend));
    set("dstColorBlendFactor", name("BLEND_FACTOR", blend.destBlend));
    set("colorBlendOp", name("BLEND_OP", blend.blendOp));
    set("srcAlphaBlendFactor", name("BLEND_FACTOR", blend.srcBlendAlpha));
    set("dstAlphaBlendFactor", name("BLEND_FACTOR", blend.destBlendAlpha));
    set("alphaBlendOp", name("BLEND_OP", blend.blendOpAlpha));
    set("colorWriteMask",
        maskFlags(blend.writeMask, {"R", "G", "B", "A"}, "VK_COLOR_COMPONENT_", "_BIT"));
}

void writeBlend(const CodeSubject& subject, CodeWriter& code) {
    const int count = subject.framebuffer.slotCount();
    if (count > 0)
        code.add("VkPipelineColorBlendAttachmentState rt[$] = {};", {to_string(count)});
    for (int slot = 0; slot < count; ++slot)
        writeSlot(subject, slot, code);
    const RenderTargetBlend& first = subject.setup.state.blend.renderTarget[0];
    declare(code, "ColorBlend", "COLOR_BLEND", "blend");
    code.add("blend.attachmentCount = $;\n"
             "blend.pAttachments = $;\n"
             "blend.logicOpEnable = $;\n"
             "blend.logicOp = $;",
             {to_string(count), count > 0 ? "rt" : "nullptr", boolean(first.logicOpEnable),
              name("LOGIC_OP", first.logicOp)});
}

void writeFace(const std::string& side, const StencilFace& face, const MergerSetup& setup,
               CodeWriter& code) {
    const auto set = [&](const char* member, const std::string& value) {
        code.add("depth.$.$ = $;", {side, member, value});
    };
    set("compareOp", name("COMPARE_OP", face.func));
    set("failOp", name("STENCIL_OP", face.failOp));
    set("depthFailOp", name("STENCIL_OP", face.depthFailOp));
    set("passOp", name("STENCIL_OP", face.passOp));
    set("compareMask", hexLiteral(setup.state.depthStencil.stencilReadMask));
    set("writeMask", hexLiteral(setup.stencilWriteMask));
}

void writeDepthStencil(const CodeSubject& subject, CodeWriter& code) {
    const MergerSetup& setup = subject.setup;
    const DepthStencilState& tests = setup.state.depthStencil;
    declare(code, "DepthStencil", "DEPTH_STENCIL", "depth");
    code.add("depth.depthTestEnable = $;", {boolean(tests.depthEnable)});
    code.add("depth.depthWriteEnable = $;\n"
             "depth.depthCompareOp = $;\n"
             "depth.depthBoundsTestEnable = $;",
             {boolean(portedDepthWrite(subject, code)), name("COMPARE_OP", tests.depthFunc),
              boolean(setup.boundsTest)});
    noteStencil(subject, code);
    code.add("depth.stencilTestEnable = $;", {boolean(setup.stencilTest)});
    if (!setup.stencilTest)
        return;
    writeFace("front", tests.frontFace, setup, code);
    if (tests.backFace == tests.frontFace)
        code.add("depth.back = depth.front;");
    else
        writeFace("back", tests.backFace, setup, code);
}

void writeRasterizer(const CodeSubject& subject, CodeWriter& code) {
    const RasterizerState& raster = subject.setup.state.rasterizer;
    declare(code, "Rasterization", "RASTERIZATION", "raster");
    code.add("raster.polygonMode = VK_POLYGON_MODE_FILL;\n"
             "raster.lineWidth = 1.0f;\n"
             "raster.cullMode = $;\n"
             "raster.frontFace = VK_FRONT_FACE_$CLOCKWISE;",
             {name("CULL_MODE", raster.cullMode), raster.frontCounterClockwise ? "COUNTER_" : ""});
    code.noteIf(needsClampAfterClipping(subject), NoDepthClamp);
    code.add("raster.depthClampEnable = $;\n"
             "raster.depthBiasEnable = $;",
             {boolean(!raster.depthClipEnable), boolean(raster.hasBias())});
    if (!raster.hasBias())
        return;
    code.note(BiasUnit);
    code.add("raster.depthBiasConstantFactor = $;\n"
             "raster.depthBiasSlopeFactor = $;\n"
             "raster.depthBiasClamp = $;",
             {floatLiteral(raster.depthBias), floatLiteral(raster.slopeScaledDepthBias),
              floatLiteral(raster.depthBiasClamp)});
}

void writeMultisample(const CodeSubject& subject, CodeWriter& code) {
    declare(code, "Multisample", "MULTISAMPLE", "samples");
    code.add("samples.rasterizationSamples = VK_SAMPLE_COUNT_$_BIT;\n"
             "const VkSampleMask sampleMask = $;\n"
             "samples.pSampleMask = &sampleMask;",
             {to_string(subject.framebuffer.samples), hexLiteral(subject.setup.state.sampleMask)});
    code.add("samples.alphaToCoverageEnable = $;", {boolean(portedAlphaToCoverage(subject, code))});
}

void writeViewport(const CodeSubject& subject, CodeWriter& code) {
    const Viewport& range = subject.setup.state.viewport;
    const std::string height = to_string(subject.framebuffer.height);
    const PixelRect rect = portedScissor(subject);
    code.note(ViewportFlipped);
    code.add("const VkViewport viewport = {0, $, $, -$, $, $};\n"
             "const VkRect2D scissor = {{$, $}, {$, $}};",
             {height, to_string(subject.framebuffer.width), height, floatLiteral(range.minDepth),
              floatLiteral(range.maxDepth), to_string(rect.left), to_string(rect.top),
              to_string(rect.right - rect.left), to_string(rect.bottom - rect.top)});
    declare(code, "Viewport", "VIEWPORT", "view");
    code.add("view.viewportCount = view.scissorCount = 1;\n"
             "view.pViewports = &viewport;\n"
             "view.pScissors = &scissor;");
}

void writePipeline(const CodeSubject& subject, CodeWriter& code) {
    const bool bounds = subject.setup.boundsTest;
    code.add("const VkDynamicState setLater[] = {\n"
             "VK_DYNAMIC_STATE_STENCIL_REFERENCE,\n"
             "VK_DYNAMIC_STATE_BLEND_CONSTANTS,");
    if (bounds)
        code.add("VK_DYNAMIC_STATE_DEPTH_BOUNDS,");
    code.add("};");
    declare(code, "Dynamic", "DYNAMIC", "dynamic");
    code.add("dynamic.dynamicStateCount = $;\n"
             "dynamic.pDynamicStates = setLater;\n\n"
             "info.sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO;\n"
             "VkPipeline pipeline = VK_NULL_HANDLE;\n"
             "if (vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info,\n"
             "        nullptr, &pipeline) != VK_SUCCESS)\n"
             "    return VK_NULL_HANDLE;\n"
             "vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);\n",
             {bounds ? "3" : "2"});
    code.note(SetOutsideState);
    code.add("vkCmdSetStencilReference(commands, VK_STENCIL_FACE_FRONT_AND_BACK, $);\n"
             "const float constants[4] = {$};\n"
             "vkCmdSetBlendConstants(commands, constants);",
             {portedStencilRef(subject, code), floatLiterals(subject.setup.state.blendFactor)});
    if (bounds)
        code.add("vkCmdSetDepthBounds(commands, $);", {portedDepthBounds(subject.setup.state)});
}

} // namespace

void writeVulkan(const CodeSubject& subject, CodeWriter& code) {
    code.note(CallerFillsIn, {"info", "stageCount, pStages, pVertexInputState, "
                                      "pInputAssemblyState, layout, renderPass"});
    code.note(CreateOnce);
    noteFormats(subject.framebuffer, Vocabulary::Vulkan, "VK_FORMAT_", code);
    noteFeatures(subject, code);
    code.add("VkPipeline $(\n"
             "    VkDevice device,\n"
             "    VkCommandBuffer commands,\n"
             "    VkGraphicsPipelineCreateInfo info)\n{",
             {subject.function});
    for (const auto write :
         {writeBlend, writeDepthStencil, writeRasterizer, writeMultisample, writeViewport}) {
        write(subject, code);
        code.blankLine();
    }
    writePipeline(subject, code);
    code.add("return pipeline;\n}");
}

} // namespace fragstack
