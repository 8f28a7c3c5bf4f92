#pragma once

#include "app/models/settings/setting.h"

namespace fragstack {

struct Settings {
    Q_DECLARE_TR_FUNCTIONS(Settings)
};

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
    } else if constexpr (std::is_enum_v<T>) {
        value = static_cast<T>(static_cast<int>(numbers[0]));
    } else {
        value = static_cast<T>(numbers[0]);
    }
}

template <NamedEnum Enum>
QStringList enumOptions(const Wording& wording) {
    QStringList names;
    for (const Enum value : allOf<Enum>())
        names << wording.name(value);
    return names;
}

/// A setting for the value that `locate` returns a reference to.
template <std::invocable<Selection&> Locate>
Setting setting(QString key, const char* label, Setting::Kind kind, Locate locate) {
    using T = std::remove_reference_t<std::invoke_result_t<Locate, Selection&>>;
    Setting made{std::move(key), label, kind,
                 [=](Selection& from) { return toNumbers(locate(from)); },
                 [=](Selection& to, const Numbers& numbers) { fromNumbers(numbers, locate(to)); }};
    if constexpr (NamedEnum<T>)
        made.options = enumOptions<T>;
    if constexpr (std::is_integral_v<T>)
        made.within(std::numeric_limits<T>::min(), std::numeric_limits<T>::max());
    made.whole = std::is_integral_v<T> || kind == Setting::Bits ||
                 std::is_same_v<T, std::optional<PixelRect>>;
    return made;
}

/// A setting for a member of one of the selection's parts.
template <class Part, class T>
Setting setting(QString key, const char* label, Setting::Kind kind, T Part::* member) {
    return setting(std::move(key), label, kind,
                   [member](Selection& in) -> T& { return in.part<Part>().*member; });
}

inline Setting heading(const char* label) {
    return {.label = label};
}

} // namespace fragstack
