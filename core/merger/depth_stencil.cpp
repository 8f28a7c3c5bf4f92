#include "core/merger/depth_stencil.h"

#include "core/state/convert.h"
#include "core/state/vectorised.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>

namespace fragstack {
namespace {

template <class Use>
void withComparison(ComparisonFunc func, Use use) {
    switch (func) {
    case ComparisonFunc::Never: return use([](auto, auto) { return false; });
    case ComparisonFunc::Less: return use(std::less{});
    case ComparisonFunc::Equal: return use(std::equal_to{});
    case ComparisonFunc::LessEqual: return use(std::less_equal{});
    case ComparisonFunc::Greater: return use(std::greater{});
    case ComparisonFunc::NotEqual: return use(std::not_equal_to{});
    case ComparisonFunc::GreaterEqual: return use(std::greater_equal{});
    case ComparisonFunc::Always: return use([](auto, auto) { return true; });
    }
}

/// The operations see all eight stored bits: the read mask plays no part.
template <class Use>
void withStencilOp(StencilOp op, std::uint32_t reference, Use use) {
    using Value = std::uint32_t;
    switch (op) {
    case StencilOp::Keep: return use([](Value old) { return old; });
    case StencilOp::Zero: return use([](Value) { return Value{0}; });
    case StencilOp::Replace: return use([=](Value) { return reference; });
    case StencilOp::IncrSat: return use([](Value old) { return old == 0xFF ? old : old + 1; });
    case StencilOp::DecrSat: return use([](Value old) { return old == 0 ? old : old - 1; });
    case StencilOp::Invert: return use([](Value old) { return old ^ 0xFF; });
    case StencilOp::Incr: return use([](Value old) { return (old + 1) & 0xFF; });
    case StencilOp::Decr: return use([](Value old) { return (old - 1) & 0xFF; });
    }
}

void passAll(const FlagLanes& reached, FlagLanes& passed, int count) {
    std::copy_n(reached.begin(), count, passed.begin());
}

template <class Number>
void compareDepth(ComparisonFunc func, const std::uint32_t* stored, int count, TestRun& tests) {
    withComparison(func, [=, &tests](auto compare) {
        for (int i = 0; i < count; ++i) {
            tests.survived[i] =
                tests.stencilPassed[i] & flag(compare(std::bit_cast<Number>(tests.depthCode[i]),
                                                      std::bit_cast<Number>(stored[i])));
        }
    });
}

} // namespace

FRAGSTACK_VECTORISED
void convertDepth(const MergerSetup& setup, const FragmentRun& fragments, TestRun& tests) {
    const float lowest = setup.lowestDepth;
    const float highest = setup.highestDepth;
    const int count = fragments.count;
    for (int i = 0; i < count; ++i) {
        // Written so that NaN becomes the lowest depth.
        const float raised = fragments.z[i] > lowest ? fragments.z[i] : lowest;
        tests.clampedDepth[i] = raised < highest ? raised : highest;
    }
    encodeDepthRun(setup.depthChannel, tests.clampedDepth.data(), tests.depthCode.data(), count);
}

void testDepthBounds(const MergerSetup& setup, const StoredRun& stored, int count, TestRun& tests) {
    if (!setup.boundsTest)
        return passAll(tests.covered, tests.inBounds, count);
    const auto bound = [&](int end) {
        return std::isnan(setup.state.depthBounds[end]) ? 0.0F : setup.state.depthBounds[end];
    };
    const float lowest = bound(0);
    const float highest = bound(1);
    Lanes<float> depth;
    decodeRun(setup.depthChannel, stored.depth, depth.data(), count);
    for (int i = 0; i < count; ++i)
        tests.inBounds[i] = tests.covered[i] & flag(lowest <= depth[i]) & flag(depth[i] <= highest);
}

FRAGSTACK_VECTORISED
void testStencil(const MergerSetup& setup, Face face, const StoredRun& stored, int count,
                 TestRun& tests) {
    if (!setup.stencilTest)
        return passAll(tests.inBounds, tests.stencilPassed, count);
    const FaceStencil state = setup.stencilFor(face);
    const int mask = state.readMask;
    const int reference = static_cast<int>(state.reference) & mask;
    const std::uint32_t* stencil = stored.stencil;
    withComparison(state.ops.func, [=, &tests](auto compare) {
        for (int i = 0; i < count; ++i)
            tests.stencilPassed[i] =
                tests.inBounds[i] & flag(compare(reference, static_cast<int>(stencil[i]) & mask));
    });
}

FRAGSTACK_VECTORISED
void testDepth(const MergerSetup& setup, const StoredRun& stored, int count, TestRun& tests) {
    const ComparisonFunc func = setup.state.depthStencil.depthFunc;
    if (!setup.depthTest)
        passAll(tests.stencilPassed, tests.survived, count);
    else if (setup.depthChannel.encoding == Encoding::Float)
        compareDepth<float>(func, stored.depth, count, tests);
    else
        compareDepth<std::int32_t>(func, stored.depth, count, tests);
}

FRAGSTACK_VECTORISED
void writeStencil(const MergerSetup& setup, Face face, const StoredRun& stored, int count,
                  TestRun& tests) {
    if (!setup.stencilTest)
        return;
    const FaceStencil state = setup.stencilFor(face);
    std::uint32_t* stencil = stored.stencil;

    // Each sample takes one of the three operations, by how its tests went.
    std::copy_n(stencil, count, tests.stencilResult.begin());
    const auto branch = [&](StencilOp op, auto taken) {
        if (op == StencilOp::Keep)
            return;
        withStencilOp(op, state.reference, [=, &tests](auto apply) {
            for (int i = 0; i < count; ++i)
                tests.stencilResult[i] =
                    select(taken(i), apply(stencil[i]), tests.stencilResult[i]);
        });
    };
    const StencilFace& ops = state.ops;
    branch(ops.failOp, [&](int i) { return tests.inBounds[i] & ~tests.stencilPassed[i]; });
    branch(ops.depthFailOp, [&](int i) { return tests.stencilPassed[i] & ~tests.survived[i]; });
    branch(ops.passOp, [&](int i) { return tests.survived[i]; });

    // Only the bits in the write mask take the result.
    const std::uint32_t writeMask = state.writeMask;
    for (int i = 0; i < count; ++i)
        stencil[i] = select(writeMask, tests.stencilResult[i], stencil[i]);
}

FRAGSTACK_VECTORISED
void writeDepth(const MergerSetup& setup, const StoredRun& stored, int count,
                const TestRun& tests) {
    if (!setup.depthWrite)
        return;
    std::uint32_t* depth = stored.depth;
    for (int i = 0; i < count; ++i)
        depth[i] = select(tests.survived[i], tests.depthCode[i], depth[i]);
}

bool passes(ComparisonFunc func, float left, float right) {
    bool result = false;
    withComparison(func, [&](auto compare) { result = compare(left, right); });
    return result;
}

} // namespace fragstack
