#pragma once

#include "core/quiz/misconceptions.h"

// The numbers that a scene leaves at its followed pixel, and how a student's are judged by them.
namespace fragstack {

enum class Quantity : std::uint8_t { PixelColor, Depth, Stencil };

/// Which of the pixel's final values is asked for.
struct Reading {
    Quantity quantity = Quantity::PixelColor;
    int slot = 0;
    /// If absent, a colour is resolved, and depth and stencil are sample 0's.
    std::optional<int> sample;
    /// Of a colour: 3, or 4 with alpha.
    int channels = 3;

    Focus focus() const { return {sample.value_or(0), slot}; }
    bool operator==(const Reading&) const = default;
};

/// A normalized channel, sRGB included, is its stored code over the largest code.
using Values = std::vector<double>;

/// Empty if the scene has no such buffer.
Values finalValues(const Scene& scene, const Reading& reading);
/// The same, from a trace that is at hand.
Values finalValues(const Framebuffer& framebuffer, const PixelTrace& trace, const Reading& reading);

/// Wide enough for a colour rounded to two decimals or off by one 8-bit code, and for a depth
/// rounded to three decimals. Whole numbers must be exact.
double toleranceOf(const Scene& scene, const Reading& reading);

/// NaN agrees with NaN.
bool agree(const Values& a, const Values& b, double tolerance);

} // namespace fragstack
