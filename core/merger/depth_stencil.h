#pragma once

#include "core/merger/run.h"
#include "core/merger/setup.h"

namespace fragstack {

/// Clamps z to the viewport's range, then rounds it to the buffer's format.
void convertDepth(const MergerSetup& setup, const FragmentRun& fragments, TestRun& tests);

/// min ≤ stored depth ≤ max. The incoming z plays no part.
void testDepthBounds(const MergerSetup& setup, const StoredRun& stored, int count, TestRun& tests);

/// (reference & read mask) FUNC (stored & read mask), with the reference on the left.
void testStencil(const MergerSetup& setup, Face face, const StoredRun& stored, int count,
                 TestRun& tests);

/// incoming FUNC stored.
void testDepth(const MergerSetup& setup, const StoredRun& stored, int count, TestRun& tests);

/// Applies one of the face's three operations, also to samples that failed a test.
void writeStencil(const MergerSetup& setup, Face face, const StoredRun& stored, int count,
                  TestRun& tests);

void writeDepth(const MergerSetup& setup, const StoredRun& stored, int count, const TestRun& tests);

/// left FUNC right, as the depth and stencil tests decide it.
bool passes(ComparisonFunc func, float left, float right);

} // namespace fragstack
