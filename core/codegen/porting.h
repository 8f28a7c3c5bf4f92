#pragma once

#include "core/codegen/code_writer.h"
#include "core/merger/setup.h"
#include "core/state/names.h"

// What the writers share: their input, and the changes that keep Direct3D's result in another API.
namespace fragstack {

/// A state, with what it draws into.
struct CodeSubject {
    std::string function;
    const Framebuffer& framebuffer;
    MergerSetup setup;
    bool shaderWritesDepth = false;
};

// One file an API.
void writeDirect3D12(const CodeSubject& subject, CodeWriter& code);
void writeDirect3D11(const CodeSubject& subject, CodeWriter& code);
void writeOpenGl(const CodeSubject& subject, CodeWriter& code);
void writeVulkan(const CodeSubject& subject, CodeWriter& code);
void writeWebGpu(const CodeSubject& subject, CodeWriter& code);

/// The description that governs a slot. Only Direct3D leaves alone a target that the shader does
/// not write, so such a slot gets a write mask of 0.
RenderTargetBlend portedBlend(const CodeSubject& subject, int slot);
/// Whether the bound slots need different descriptions.
bool slotsDiffer(const CodeSubject& subject);
/// Whether a slot that is written blends with a factor of this kind.
bool blendsWith(const CodeSubject& subject, bool (*isKind)(Blend));
/// The comments that belong before a slot's description.
void noteSlot(const CodeSubject& subject, int slot, bool clampsFactors, CodeWriter& code);

bool isAlphaFactor(Blend factor);
/// Rewrites ALPHA_FACTOR as BLEND_FACTOR, for an API that lacks it, and says so.
void replaceAlphaFactors(PipelineState& state, int slotCount, CodeWriter& code);

/// Only in Direct3D does SV_Coverage turn alpha-to-coverage off by itself.
bool portedAlphaToCoverage(const CodeSubject& subject, CodeWriter& code);
/// False for a read-only view, with a comment.
bool portedDepthWrite(const CodeSubject& subject, CodeWriter& code);
/// The comments that belong before the stencil state.
void noteStencil(const CodeSubject& subject, CodeWriter& code);
/// The bits of the reference that Direct3D uses, with a comment if there were more.
std::string portedStencilRef(const CodeSubject& subject, CodeWriter& code);
/// The bias for an API that takes an integer, with a comment if that changes it.
std::string wholeBias(const RasterizerState& rasterizer, CodeWriter& code);
/// Whether a depth may leave the viewport's range after clipping, where Direct3D clamps it.
bool needsClampAfterClipping(const CodeSubject& subject);
/// The two depth bounds, limited to 0..1, as arguments.
std::string portedDepthBounds(const PipelineState& state);
/// The scissor rectangle, cut to the target.
PixelRect portedScissor(const CodeSubject& subject);

/// A format's name, or that of the nearest format that the API has, with a comment.
std::string portedFormat(ColorFormat format, Vocabulary vocabulary, CodeWriter& code);
/// For an API whose caller makes the targets.
void noteFormats(const Framebuffer& framebuffer, Vocabulary vocabulary, const std::string& prefix,
                 CodeWriter& code);

/// The channels of a mask, as `prefix + word + suffix` with | between them, or "0".
std::string maskFlags(ChannelMask mask, const std::array<std::string_view, 4>& words,
                      std::string_view prefix, std::string_view suffix = {});
inline constexpr std::array<std::string_view, 4> kChannelWords{"RED", "GREEN", "BLUE", "ALPHA"};

} // namespace fragstack
