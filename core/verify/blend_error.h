#pragma once

#include "core/render/trace.h"

namespace fragstack {

/// How far each of R, G, B and A may be off, in linear units.
using ChannelErrors = std::array<double, 4>;

/// The relative error of one float32 operation.
inline constexpr double kFloatEpsilon = 0x1p-23;

/// How far a conforming blender's result may be from the engine's in one channel, before it is
/// stored. `shaderError` and `destErrors` are how far its inputs may be off already.
double blendError(const TargetSetup& target, const TargetTrace& trace, int channel,
                  double shaderError, const ChannelErrors& destErrors);

} // namespace fragstack
