#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace fragstack::quiz {

inline constexpr int kLevels = 3;
inline constexpr int kSeeds = 1 << 21;

/// All that is needed to make a question again, on any machine and in any language.
struct Code {
    /// A position in generators().
    int generator = 0;
    /// From 1 to kLevels.
    int level = 1;
    /// Below kSeeds.
    int seed = 0;

    bool operator==(const Code&) const = default;
};

/// Eight letters and digits, such as "7KQ2-M9XD". The last two check the others.
std::string toText(Code code);

/// Takes any letter case, spaces and hyphens, O for 0, and I or L for 1. Absent for a mistyped
/// code. Its generator may still be one that only a later version has.
std::optional<Code> parseCode(std::string_view text);

} // namespace fragstack::quiz
