#pragma once

#include <string>
#include <string_view>

namespace fragstack {

/// Only ASCII letters change.
inline char capital(char letter) {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
}

inline std::string capitals(std::string_view text) {
    std::string changed(text);
    for (char& letter : changed)
        letter = capital(letter);
    return changed;
}

/// Without the spaces and tabs at its ends.
inline std::string_view trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t");
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

} // namespace fragstack
