#pragma once

#include "core/merger/run.h"
#include "core/merger/setup.h"

namespace fragstack {

/// Brings the sources and the constant into the format's range, and decodes the destination.
void readBlendInputs(const TargetSetup& target, const Color& constant, const FragmentRun& fragments,
                     const StoredRun& stored, ColorRun& color);

/// source × factor OP destination × factor, with one equation for RGB and one for alpha.
void blend(const TargetSetup& target, int count, ColorRun& color);

/// Clamps, encodes and rounds to the target's format.
void encodeColor(const TargetSetup& target, const ColorLanes& values, int count, ColorRun& color);

/// Combines the source's low bits with the stored bits.
void applyLogicOp(const TargetSetup& target, const FragmentRun& fragments, const StoredRun& stored,
                  ColorRun& color);

/// Stores the channels in the write mask, for the samples that survived.
void writeColor(const TargetSetup& target, const ColorRun& color, const FlagLanes& survived,
                int count, const StoredRun& stored);

/// A value as it enters the blender of a target with this encoding.
float blendInput(Encoding encoding, float value);

} // namespace fragstack
