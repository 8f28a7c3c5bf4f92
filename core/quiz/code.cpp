#include "core/quiz/code.h"

#include "core/state/text.h"

namespace fragstack::quiz {
namespace {

/// Crockford's base 32, which leaves out the letters that look like digits.
constexpr std::string_view kDigits = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
constexpr int kLength = 8;
constexpr int kCheckBits = 10;
/// A prime, so that any one wrong digit, and any two neighbours swapped, change the remainder.
constexpr std::uint64_t kCheckModulus = 1021;

char canonical(char typed) {
    const char upper = capital(typed);
    if (upper == 'O')
        return '0';
    return upper == 'I' || upper == 'L' ? '1' : upper;
}

/// The check digits make the whole number leave a remainder of 1.
std::uint64_t withCheck(std::uint64_t payload) {
    const std::uint64_t shifted = payload << kCheckBits;
    return shifted + (kCheckModulus + 1 - shifted % kCheckModulus) % kCheckModulus;
}

} // namespace

std::string toText(Code code) {
    const std::uint64_t bits = withCheck(static_cast<std::uint64_t>(code.seed) << 9 |
                                         static_cast<std::uint64_t>(code.generator) << 2 |
                                         static_cast<std::uint64_t>(code.level));
    std::string text;
    for (int digit = kLength - 1; digit >= 0; --digit)
        text += kDigits[bits >> 5 * digit & 31];
    return text.insert(kLength / 2, "-");
}

std::optional<Code> parseCode(std::string_view text) {
    std::uint64_t bits = 0;
    int length = 0;
    for (const char typed : text) {
        if (typed == '-' || typed == ' ')
            continue;
        const std::size_t digit = kDigits.find(canonical(typed));
        if (digit == std::string_view::npos || ++length > kLength)
            return std::nullopt;
        bits = bits << 5 | digit;
    }
    const std::uint64_t payload = bits >> kCheckBits;
    const Code code{static_cast<int>(payload >> 2 & 127), static_cast<int>(payload & 3),
                    static_cast<int>(payload >> 9)};
    if (length != kLength || bits != withCheck(payload) || code.level == 0)
        return std::nullopt;
    return code;
}

} // namespace fragstack::quiz
