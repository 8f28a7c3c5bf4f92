#pragma once

#include "core/json/output.h"
#include "core/state/formats.h"

namespace fragstack {

/// What is stored: the integer code, or a float's exact value. Null for a missing channel.
JsonOutput storedJson(Channel channel, std::uint32_t code);
JsonOutput storedJson(ColorFormat format, const ColorCodes& codes);

} // namespace fragstack
