#pragma once

namespace fragstack {

/// Lets threads end cleanly in a MinGW build. Call it first, before any thread_local is used.
void prepareThreadExits();

} // namespace fragstack
