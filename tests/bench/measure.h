#pragma once

#include <QElapsedTimer>

#include <algorithm>
#include <vector>

namespace fragstack::bench {

inline double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

template <class Work>
double millisecondsOf(const Work& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// The median of some runs, after one that warms the caches.
template <class Work>
double medianMilliseconds(int runs, Work work) {
    work();
    std::vector<double> times(runs);
    std::ranges::generate(times, [&] { return millisecondsOf(work); });
    return median(times);
}

/// Prints a figure beside its limit.
void report(const char* what, double value, const char* unit, double limit);
/// Prints a figure that has no limit of its own.
void note(const char* what, double value, const char* unit);

void measureEngines();
void measureWindow();

} // namespace fragstack::bench
