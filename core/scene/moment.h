#pragma once

#include <compare>
#include <limits>

namespace fragstack {

/// A point in the frame's drawing: the entries before `entry` are done, and so are the first
/// `triangles` of its own. An entry without triangles still has a moment before it and one after.
struct Moment {
    /// Among the scene's draws.
    int entry = 0;
    int triangles = 0;

    static constexpr Moment before(int index) { return {index, 0}; }
    static constexpr Moment after(int index) { return {index + 1, 0}; }
    auto operator<=>(const Moment&) const = default;
};

inline constexpr Moment kEndOfFrame{std::numeric_limits<int>::max(), 0};

} // namespace fragstack
