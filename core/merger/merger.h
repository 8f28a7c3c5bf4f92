#pragma once

#include "core/merger/run.h"
#include "core/merger/setup.h"

namespace fragstack {

/// Sees a run's intermediate values while they exist.
class MergeObserver {
public:
    virtual ~MergeObserver() = default;
    virtual void tested(const TestRun& tests, int count) = 0;
    virtual void combined(const TargetSetup& /*target*/, const ColorRun& /*color*/) {}
};

/// The output merger. It holds only scratch space, so keep one for each thread.
class Merger {
public:
    void merge(const MergerSetup& setup, const FragmentRun& fragments, const StoredRun& stored,
               MergeObserver* observer = nullptr);

private:
    TestRun m_tests;
    ColorRun m_color;
};

} // namespace fragstack
