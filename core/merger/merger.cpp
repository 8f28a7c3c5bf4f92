#include "core/merger/merger.h"

#include "core/merger/blend.h"
#include "core/merger/coverage.h"
#include "core/merger/depth_stencil.h"

namespace fragstack {
namespace {

bool any(const FlagLanes& flags, int count) {
    std::uint32_t seen = 0;
    for (int i = 0; i < count; ++i)
        seen |= flags[i];
    return seen != 0;
}

} // namespace

void Merger::merge(const MergerSetup& setup, const FragmentRun& fragments, const StoredRun& stored,
                   MergeObserver* observer) {
    const int count = fragments.count;

    maskCoverage(setup, fragments, m_tests);
    convertDepth(setup, fragments, m_tests);
    testDepthBounds(setup, stored, count, m_tests);
    testStencil(setup, fragments.face, stored, count, m_tests);
    testDepth(setup, stored, count, m_tests);
    writeStencil(setup, fragments.face, stored, count, m_tests);
    writeDepth(setup, stored, count, m_tests);
    if (observer)
        observer->tested(m_tests, count);
    if (!any(m_tests.survived, count))
        return;

    for (const TargetSetup& target : setup.targets) {
        switch (target.combine) {
        case Combine::Replace:
            encodeColor(target, fragments.outputs[target.slot], count, m_color);
            break;
        case Combine::Blend:
            readBlendInputs(target, setup.state.blendFactor, fragments, stored, m_color);
            blend(target, count, m_color);
            encodeColor(target, m_color.result, count, m_color);
            break;
        case Combine::Logic: applyLogicOp(target, fragments, stored, m_color); break;
        }
        writeColor(target, m_color, m_tests.survived, count, stored);
        if (observer)
            observer->combined(target, m_color);
    }
}

} // namespace fragstack
