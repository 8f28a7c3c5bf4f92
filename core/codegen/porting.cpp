#include "core/codegen/porting.h"

#include "core/state/convert.h"

#include <algorithm>

namespace fragstack {
namespace {

bool isInverseFactor(Blend factor) {
    return nameOf(factor).starts_with("INV_");
}

} // namespace

RenderTargetBlend portedBlend(const CodeSubject& subject, int slot) {
    if (subject.framebuffer.target(slot) && !subject.setup.target(slot))
        return {.writeMask = {0}};
    return subject.setup.state.blend.forSlot(slot);
}

bool slotsDiffer(const CodeSubject& subject) {
    const Framebuffer& framebuffer = subject.framebuffer;
    const RenderTargetBlend first = portedBlend(subject, framebuffer.firstBoundSlot());
    for (int slot = 0; slot < framebuffer.slotCount(); ++slot) {
        if (framebuffer.target(slot) && portedBlend(subject, slot) != first)
            return true;
    }
    return false;
}

bool blendsWith(const CodeSubject& subject, bool (*isKind)(Blend)) {
    return std::ranges::any_of(subject.setup.targets,
                               [&](const TargetSetup& each) { return each.blend.uses(isKind); });
}

void noteSlot(const CodeSubject& subject, int slot, bool clampsFactors, CodeWriter& code) {
    const TargetSetup* target = subject.setup.target(slot);
    code.noteIf(subject.framebuffer.target(slot) && !target, CodeNote::SlotNotWritten);
    code.noteIf(clampsFactors && target && layoutOf(target->format).encoding == Encoding::Snorm &&
                    target->blend.uses(isInverseFactor),
                CodeNote::SnormFactor);
}

bool isAlphaFactor(Blend factor) {
    return factor == Blend::AlphaFactor || factor == Blend::InvAlphaFactor;
}

void replaceAlphaFactors(PipelineState& state, int slotCount, CodeWriter& code) {
    // The alpha equation reads the constant's alpha under either name, so only RGB can clash.
    bool readsAlpha = false;
    bool readsColor = false;
    for (int slot = 0; slot < std::max(slotCount, 1); ++slot) {
        const RenderTargetBlend& target = state.blend.forSlot(slot);
        for (const Blend factor : {target.srcBlend, target.destBlend}) {
            if (target.blendEnable && target.equation(0).usesFactors() && isConstantFactor(factor))
                (isAlphaFactor(factor) ? readsAlpha : readsColor) = true;
        }
    }
    for (RenderTargetBlend& target : state.blend.renderTarget) {
        for (Blend* factor :
             {&target.srcBlend, &target.destBlend, &target.srcBlendAlpha, &target.destBlendAlpha}) {
            if (isAlphaFactor(*factor))
                *factor = isInverseFactor(*factor) ? Blend::InvBlendFactor : Blend::BlendFactor;
        }
    }
    if (!readsAlpha)
        return;
    code.note(readsColor ? CodeNote::ConstantsClash : CodeNote::AlphaFactorByConstant);
    if (const float alpha = state.blendFactor[kAlpha]; !readsColor)
        state.blendFactor.fill(alpha);
}

bool portedAlphaToCoverage(const CodeSubject& subject, CodeWriter& code) {
    const MergerSetup& setup = subject.setup;
    code.noteIf(setup.state.blend.alphaToCoverageEnable && !setup.alphaToCoverage,
                CodeNote::CoverageTurnsOffAlpha);
    return setup.alphaToCoverage;
}

bool portedDepthWrite(const CodeSubject& subject, CodeWriter& code) {
    const std::optional<DepthStencilView>& view = subject.framebuffer.depthStencil;
    const bool asked = subject.setup.state.depthStencil.depthWriteMask == DepthWriteMask::All;
    const bool readOnly = view && view->readOnlyDepth;
    code.noteIf(asked && readOnly, CodeNote::ReadOnlyView);
    return asked && !readOnly;
}

void noteStencil(const CodeSubject& subject, CodeWriter& code) {
    const MergerSetup& setup = subject.setup;
    const DepthStencilState& tests = setup.state.depthStencil;
    code.noteIf(tests.stencilEnable && !setup.stencilTest, CodeNote::NoStencilBits);
    code.noteIf(setup.stencilTest && setup.stencilWriteMask != tests.stencilWriteMask,
                CodeNote::ReadOnlyView);
}

std::string portedStencilRef(const CodeSubject& subject, CodeWriter& code) {
    const MergerSetup& setup = subject.setup;
    code.noteIf(setup.stencilRef != setup.state.stencilRef, CodeNote::StencilRefMasked);
    return std::to_string(setup.stencilRef);
}

std::string wholeBias(const RasterizerState& rasterizer, CodeWriter& code) {
    constexpr float kLargestFloatInAnInt = 2147483520.0F;
    const auto whole = static_cast<std::int32_t>(
        clampOrZero(rasterizer.depthBias, -kLargestFloatInAnInt, kLargestFloatInAnInt));
    code.noteIf(static_cast<float>(whole) != rasterizer.depthBias, CodeNote::BiasIsWhole);
    return std::to_string(whole);
}

bool needsClampAfterClipping(const CodeSubject& subject) {
    const RasterizerState& rasterizer = subject.setup.state.rasterizer;
    return rasterizer.depthClipEnable && (rasterizer.hasBias() || subject.shaderWritesDepth);
}

std::string portedDepthBounds(const PipelineState& state) {
    return floatLiteral(clampOrZero(state.depthBounds[0], 0, 1)) + ", " +
           floatLiteral(clampOrZero(state.depthBounds[1], 0, 1));
}

PixelRect portedScissor(const CodeSubject& subject) {
    const PixelRect bounds = subject.framebuffer.bounds();
    const PixelRect kept = subject.setup.state.scissorRect.value_or(bounds).intersected(bounds);
    return kept.empty() ? PixelRect{} : kept;
}

std::string portedFormat(ColorFormat format, Vocabulary vocabulary, CodeWriter& code) {
    if (const std::string_view name = nameOf(format, vocabulary); !name.empty())
        return std::string(name);
    const bool srgb = layoutOf(format).encoding == Encoding::Srgb;
    std::string name(nameOf(srgb ? ColorFormat::Rgba8Srgb : ColorFormat::Rgba8Unorm, vocabulary));
    code.note(CodeNote::Substituted, {std::string(nameOf(format)), name});
    return name;
}

void noteFormats(const Framebuffer& framebuffer, Vocabulary vocabulary, const std::string& prefix,
                 CodeWriter& code) {
    std::vector<std::string> names;
    for (const std::optional<Target>& target : framebuffer.targets) {
        if (target)
            names.push_back(prefix + portedFormat(target->format, vocabulary, code));
    }
    if (framebuffer.depthStencil)
        names.push_back(prefix + std::string(nameOf(framebuffer.depthStencil->format, vocabulary)));
    code.noteIf(!names.empty(), CodeNote::Formats, {joined(names, ", ")});
    code.noteIf(framebuffer.samples > 1, CodeNote::SamplesInTarget,
                {std::to_string(framebuffer.samples)});
}

std::string maskFlags(ChannelMask mask, const std::array<std::string_view, 4>& words,
                      std::string_view prefix, std::string_view suffix) {
    std::vector<std::string> flags;
    for (int channel = 0; channel < 4; ++channel) {
        if (mask.has(channel))
            flags.push_back(std::string(prefix).append(words[channel]).append(suffix));
    }
    return flags.empty() ? "0" : joined(flags, " | ");
}

} // namespace fragstack
