#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace fragstack {

/// Set from another thread to end a long job early. Its result is then incomplete.
using CancelFlag = std::atomic<bool>;

inline bool isCancelled(const CancelFlag* flag) {
    return flag && flag->load(std::memory_order_relaxed);
}

/// Calls `job(i)` for every i below `count`, on all cores if `worthThreads`. `makeJob` runs once on
/// each thread, so that a job can own scratch space. What a job throws reaches the caller.
template <class MakeJob>
void forEachInParallel(int count, bool worthThreads, MakeJob makeJob) {
    std::atomic<int> next = 0;
    const auto work = [&] {
        auto job = makeJob();
        for (int i = next++; i < count; i = next++)
            job(i);
    };
    const int cores = worthThreads ? static_cast<int>(std::thread::hardware_concurrency()) : 1;
    std::vector<std::future<void>> helpers;
    for (int i = 1; i < std::min(cores, count); ++i)
        helpers.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& helper : helpers)
        helper.get();
}

} // namespace fragstack
