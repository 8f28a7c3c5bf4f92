#pragma once

#include <cstdio>
#include <string_view>

namespace fragstack {

/// On Windows the program has no console of its own, so that a double click opens none. This joins
/// the terminal that started it, if there is one. Call it first.
void joinTerminal();

/// Writes UTF-8 to stdout or stderr: the very bytes to a pipe or a file, and the right letters to a
/// terminal whatever its code page.
void writeTo(std::FILE* stream, std::string_view utf8);

} // namespace fragstack
