#include "app/cli/stored_json.h"

#include "core/state/convert.h"

namespace fragstack {

JsonOutput storedJson(Channel channel, std::uint32_t code) {
    return channel.present() ? JsonOutput(storedNumber(channel, code)) : JsonOutput();
}

JsonOutput storedJson(ColorFormat format, const ColorCodes& codes) {
    JsonOutput color = JsonOutput::list();
    for (int c = 0; c < 4; ++c)
        color.add(storedJson(layoutOf(format).channel(c), codes[c]));
    return color;
}

} // namespace fragstack
