#pragma once

#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <utility>

namespace fragstack::quiz {

/// SplitMix64. The standard library's distributions and shuffle differ between platforms, and a
/// question must not. For the same reason, never draw twice among one call's arguments.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(seed) {}

    std::uint64_t next() {
        std::uint64_t bits = m_state += 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return bits ^ bits >> 31;
    }

    int below(std::int64_t count) {
        return static_cast<int>(next() % static_cast<std::uint64_t>(count));
    }
    /// Both ends included.
    int between(int lowest, int highest) { return lowest + below(highest - lowest + 1); }
    bool oneIn(int count) { return below(count) == 0; }

    template <class List>
    auto pick(const List& values) {
        return std::begin(values)[below(std::ssize(values))];
    }
    template <class T>
    T pick(std::initializer_list<T> values) {
        return values.begin()[below(std::ssize(values))];
    }

    template <class List>
    void shuffle(List& values) {
        for (int i = static_cast<int>(std::size(values)) - 1; i > 0; --i)
            std::swap(values[i], values[below(i + 1)]);
    }

private:
    std::uint64_t m_state;
};

} // namespace fragstack::quiz
