#pragma once

namespace fragstack {

/// Qt 6.4's Wayland input method crashes on a compositor without a keyboard or a mouse, such as a
/// headless one. There, this chooses another. Call it before the application is made.
void copeWithoutWaylandSeat();

} // namespace fragstack
