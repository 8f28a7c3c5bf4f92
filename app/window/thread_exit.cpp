#include "app/window/thread_exit.h"

#ifdef __MINGW32__
#include <cxxabi.h>
#endif

namespace fragstack {

// When a thread ends, MinGW frees its thread_local storage and runs their destructors in the order
// in which it first needed each job (GCC bug 83562). With the storage first, Qt's render thread
// destroys its animation timer through freed memory, and dies holding a lock that exit() needs.
// Registering a destructor now puts destructors first.
void prepareThreadExits() {
#ifdef __MINGW32__
    abi::__cxa_thread_atexit([](void*) {}, nullptr, nullptr);
#endif
}

} // namespace fragstack
