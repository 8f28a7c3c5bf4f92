#pragma once

#include "core/scene/members.h"
#include "core/scene/reader.h"

#include <algorithm>
#include <cmath>
#include <limits>

// How each type of value may be spelt, in a scene file and in a lesson alike.
namespace fragstack::spelling {

inline constexpr std::int64_t kLargestInt = std::numeric_limits<std::int32_t>::max();
inline constexpr std::int64_t kLargestUint = std::numeric_limits<std::uint32_t>::max();
inline constexpr std::size_t kAnyLength = std::numeric_limits<std::size_t>::max();

// One overload for each type of value. The templates call one another, so they are declared first.
template <HasMembers T>
void read(const JsonNode& node, T& object);
template <class T>
void read(const JsonNode& node, std::optional<T>& value);
template <class T>
void read(const JsonNode& node, std::vector<T>& values);
template <class T, std::size_t N>
void read(const JsonNode& node, std::array<T, N>& values);

inline void read(const JsonNode& node, bool& value) {
    value = node.boolean();
}
inline void read(const JsonNode& node, std::string& value) {
    value = node.text();
}
inline void read(const JsonNode& node, Color& value) {
    value = readColor(node);
}
inline void read(const JsonNode& node, std::uint8_t& value) {
    value = static_cast<std::uint8_t>(node.integer(0, 0xFF));
}

/// Small enough for a sum of two to fit an int.
inline void read(const JsonNode& node, int& value) {
    value = static_cast<int>(node.integer(-kLargestInt / 2, kLargestInt / 2));
}

/// C programmers write a full mask as -1.
inline void read(const JsonNode& node, std::uint32_t& value) {
    value = node.number() == -1 ? ~0U : static_cast<std::uint32_t>(node.integer(0, kLargestUint));
}

inline void read(const JsonNode& node, float& value) {
    const double number = node.number();
    constexpr double kRoundsToInfinity = 0x1.ffffffp127;
    value = static_cast<float>(std::abs(number) >= kRoundsToInfinity
                                   ? number * std::numeric_limits<double>::infinity()
                                   : number);
}

template <NamedEnum Enum>
void read(const JsonNode& node, Enum& value) {
    value = node.enumerator<Enum>();
}

/// A single number stands for all three, as in "scale": 2.
inline void read(const JsonNode& node, Vec3& value) {
    if (!node.isList()) {
        value.fill(static_cast<float>(node.finiteNumber()));
        return;
    }
    std::ranges::transform(node.exactly(3), value.begin(), [](const JsonNode& item) {
        return static_cast<float>(item.finiteNumber());
    });
}

inline void read(const JsonNode& node, ChannelMask& mask) {
    const std::string text = node.isText() ? node.text() : "0";
    if (!text.empty() && text.find_first_of("0123456789") == text.find_first_not_of(' ')) {
        mask.bits = static_cast<std::uint8_t>(node.integer(0, 0xF));
        return;
    }
    static constexpr Name kWords[] = {{"NONE"}, {"RED"}, {"GREEN"}, {"BLUE"}, {"ALPHA"}, {"ALL"}};
    static constexpr std::uint8_t kWordBits[] = {0, 1, 2, 4, 8, 15};
    if (const auto word = findName({kWords, "COLOR_WRITE_ENABLE_"}, text)) {
        mask.bits = kWordBits[*word];
        return;
    }
    mask.bits = 0;
    for (const char letter : text) {
        const std::size_t channel = std::string_view("RGBArgba").find(letter);
        if (channel != std::string_view::npos)
            mask.bits |= 1 << (channel % 4);
        else if (letter != ' ')
            node.fail(Problem::ExpectedChannels);
    }
}

inline void read(const JsonNode& node, PixelRect& rect) {
    const std::vector<JsonNode> sides = node.exactly(4);
    // Programs write "no scissor" as 0 to LONG_MAX; the target is all that a rectangle can keep.
    const auto at = [&](int i) {
        const std::int64_t side = sides[i].integer(-kLargestInt - 1, kLargestUint);
        return static_cast<int>(std::clamp(side, -kLargestInt / 2, kLargestInt / 2));
    };
    rect = {at(0), at(1), at(2), at(3)};
}

inline void read(const JsonNode& node, std::array<RenderTargetBlend, kMaxTargets>& targets) {
    const std::vector<JsonNode> items = node.items(kMaxTargets);
    for (std::size_t slot = 0; slot < items.size(); ++slot) {
        if (!items[slot].isNull())
            read(items[slot], targets[slot]);
    }
}

template <HasMembers T>
void read(const JsonNode& node, T& object) {
    std::vector<std::string_view> names;
    forEachMember<T>([&](std::string_view name, auto) { names.push_back(name); });
    node.readMembers(names, [&](std::size_t index, const JsonNode& child) {
        forEachMember<T>([&](std::string_view name, auto pointer) {
            if (name == names[index])
                read(child, object.*pointer);
        });
    });
}

template <class T>
void read(const JsonNode& node, std::optional<T>& value) {
    if (node.isNull())
        value.reset();
    else
        read(node, value.emplace());
}

template <class T>
void readList(const JsonNode& node, std::vector<T>& values, std::size_t limit) {
    values.clear();
    for (const JsonNode& item : node.items(limit))
        read(item, values.emplace_back());
}

template <class T>
void read(const JsonNode& node, std::vector<T>& values) {
    readList(node, values, kAnyLength);
}

template <class T, std::size_t N>
void read(const JsonNode& node, std::array<T, N>& values) {
    const std::vector<JsonNode> items = node.exactly(N);
    for (std::size_t i = 0; i < N; ++i)
        read(items[i], values[i]);
}

} // namespace fragstack::spelling
