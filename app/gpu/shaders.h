#pragma once

#include "core/scene/geometry.h"

#include <QByteArray>

// GLSL 3.30. No shader here tests depth or stencil, or blends: that is left to the hardware.
namespace fragstack {

/// Mesa's software driver misplaces a scissor edge by half a pixel when it multisamples.
inline bool scissorsInShader(const MergerSetup& setup) {
    return setup.samples > 1 && setup.state.scissorRect;
}

QByteArray drawVertexShader();
/// The twin of DrawShader, with an output of the right type for each target that the draw writes.
QByteArray drawFragmentShader(const PreparedDraw& draw);

/// One triangle that covers the target, for the three shaders below.
QByteArray fullTargetVertexShader();
/// Copies one sample of a multisampled texture as floats.
QByteArray fetchShader(Encoding encoding);
/// Shows a target as displayColor() does.
QByteArray displayShader(Encoding encoding);
/// Writes one number everywhere.
QByteArray weightShader();

} // namespace fragstack
