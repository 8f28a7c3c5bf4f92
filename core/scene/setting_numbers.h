#pragma once

#include "core/state/pipeline_state.h"

#include <algorithm>
#include <ranges>
#include <vector>

namespace fragstack {

/// Whatever its type, a setting's value is a few numbers: a flag, an enum's value, a mask, a
/// colour. An optional setting that is off has none.
using Numbers = std::vector<double>;

template <class T>
Numbers toNumbers(const T& value) {
    if constexpr (requires { value.has_value(); })
        return value ? toNumbers(*value) : Numbers{};
    else if constexpr (std::ranges::range<T>)
        return {value.begin(), value.end()};
    else if constexpr (std::is_same_v<T, ChannelMask>)
        return toNumbers(value.bits);
    else if constexpr (std::is_same_v<T, PixelRect>)
        return toNumbers(std::array{value.left, value.top, value.right, value.bottom});
    else
        return {static_cast<double>(value)};
}

/// Fewer numbers than a list has leave the rest of it as it is.
template <class T>
void fromNumbers(const Numbers& numbers, T& value) {
    if constexpr (requires { value.has_value(); }) {
        value.reset();
        if (!numbers.empty())
            fromNumbers(numbers, value.emplace());
    } else if constexpr (std::ranges::range<T>) {
        std::ranges::transform(numbers, value.begin(), [](double number) {
            return static_cast<typename T::value_type>(number);
        });
    } else if constexpr (std::is_same_v<T, ChannelMask>) {
        fromNumbers(numbers, value.bits);
    } else if constexpr (std::is_same_v<T, PixelRect>) {
        std::array<int, 4> sides{};
        fromNumbers(numbers, sides);
        value = {sides[0], sides[1], sides[2], sides[3]};
    } else if constexpr (std::is_floating_point_v<T>) {
        value = static_cast<T>(numbers[0]);
    } else {
        // By way of a wide integer, −1 is a full mask.
        value = static_cast<T>(static_cast<std::int64_t>(numbers[0]));
    }
}

} // namespace fragstack
