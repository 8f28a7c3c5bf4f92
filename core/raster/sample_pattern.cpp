#include "core/raster/sample_pattern.h"

namespace fragstack {
namespace {

constexpr SampleOffset kOne[] = {{0, 0}};
constexpr SampleOffset kTwo[] = {{4, 4}, {-4, -4}};
constexpr SampleOffset kFour[] = {{-2, -6}, {6, -2}, {-6, 2}, {2, 6}};
constexpr SampleOffset kEight[] = {{1, -3}, {-1, 3},  {5, 1}, {-3, -5},
                                   {-5, 5}, {-7, -1}, {3, 7}, {7, -7}};
constexpr SampleOffset kSixteen[] = {{1, 1},  {-1, -3}, {-3, 2}, {4, -1}, {-5, -2}, {2, 5},
                                     {5, 3},  {3, -5},  {-2, 6}, {0, -7}, {-4, -6}, {-6, 4},
                                     {-8, 0}, {7, -4},  {6, 7},  {-7, -8}};

} // namespace

std::span<const SampleOffset> samplePattern(int samples) {
    switch (samples) {
    case 1: return kOne;
    case 2: return kTwo;
    case 4: return kFour;
    case 8: return kEight;
    case 16: return kSixteen;
    default: return {};
    }
}

} // namespace fragstack
