#include "app/window/wayland_seat.h"

#include <QByteArray>

#ifdef FRAGSTACK_HAS_WAYLAND
#include <wayland-client.h>
#endif

namespace fragstack {

void copeWithoutWaylandSeat() {
#ifdef FRAGSTACK_HAS_WAYLAND
    wl_display* display =
        qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ? nullptr : wl_display_connect(nullptr);
    if (!display)
        return;
    const wl_registry_listener listener{
        [](void* found, wl_registry*, std::uint32_t, const char* name, std::uint32_t) {
            *static_cast<bool*>(found) |= qstrcmp(name, "wl_seat") == 0;
        },
        [](void*, wl_registry*, std::uint32_t) {}};
    bool hasSeat = false;
    wl_registry* registry = wl_display_get_registry(display);
    wl_registry_add_listener(registry, &listener, &hasSeat);
    wl_display_roundtrip(display);
    wl_registry_destroy(registry);
    wl_display_disconnect(display);
    if (!hasSeat)
        qputenv("QT_IM_MODULE", "compose");
#endif
}

} // namespace fragstack
