#pragma once

#include <cmath>
#include <map>
#include <string>
#include <vector>

namespace fragstack::test {

/// The answer to each prediction of the course that the engine decides, worked out on paper.
/// A fate or a winner is its position among the choices.
inline const std::map<std::string, std::vector<double>>& paperAnswers() {
    static const std::map<std::string, std::vector<double>> answers{
        {"last-stage/last-wins", {2}},
        {"depth-test/red", {0}},
        {"depth-test/blue", {0.5}},
        {"depth-test/reversed", {1}},
        {"depth-test/quiz-three", {1}},
        {"test-and-write/tie", {1}},
        {"test-and-write/greater", {1}},
        {"test-and-write/write-off", {0.5}},
        {"test-and-write/test-off", {0.5}},
        {"test-and-write/clamp", {0.4}},
        {"test-and-write/no-buffer", {0}},
        {"test-and-write/quiz-winner", {2}},
        {"test-and-write/quiz-depth", {0.5}},
        {"precision/too-close", {1}},
        {"precision/quiz-bias", {39318}},
        {"precision/quiz-behind", {0}},
        {"stencil-test/greater", {1}},
        {"stencil-test/read-mask", {0}},
        {"stencil-test/no-bits", {0}},
        {"stencil-test/quiz-less", {0}},
        {"stencil-test/quiz-mask", {1}},
        {"stencil-operations/replace", {5}},
        {"stencil-operations/branches", {3}},
        {"stencil-operations/wrap", {0}},
        {"stencil-operations/write-mask", {21}},
        {"stencil-operations/quiz-fail", {1}},
        {"stencil-operations/quiz-invert", {5}},
        {"stencil-in-3d/mirror-depth", {2}},
        {"stencil-in-3d/twice", {0.2}},
        {"stencil-in-3d/quiz-count", {2}},
        {"blend-equation/over", {0.4, 0.45, 0.6}},
        {"blend-equation/subtract", {0.7, 0.2, 0}},
        {"blend-equation/max", {1, 0.4, 0.8}},
        {"blend-equation/quiz-glow", {0.6, 0.6, 0.8}},
        {"order-matters/blue-over-red", {0.1, 0, 0.9}},
        {"order-matters/red-over-blue", {0.9, 0, 0.1}},
        {"order-matters/no-sorting", {1}},
        {"order-matters/alpha-zero", {0.3}},
        {"order-matters/quiz-layers", {0.25, 0, 0.5}},
        {"four-fragments/as-listed", {0.5, 0, 0}},
        {"four-fragments/f4", {1}},
        {"four-fragments/f2", {0, 0.5, 1}},
        {"four-fragments/f1", {0.5, 0.25, 0.5}},
        {"four-fragments/quiz-no-depth", {0.625, 0.25, 0.5}},
        {"four-fragments/quiz-moved", {0.5, 0, 0.5}},
        {"alpha-channel/own-equation", {0.25}},
        {"alpha-channel/squared", {0.75}},
        {"alpha-channel/premultiplied", {0.5, 0, 0.5}},
        {"alpha-channel/quiz-zero", {0.5, 0.25, 1}},
        {"alpha-channel/quiz-mask", {0.5, 0.25, 1}},
        {"formats/clamp", {0.5}},
        {"formats/rounding", {64}},
        {"formats/stall", {20}},
        {"formats/small-floats", {2048}},
        {"formats/nan", {NAN}},
        {"formats/srgb", {188}},
        {"formats/quiz-unorm", {0.4}},
        {"formats/quiz-float", {0.8}},
        {"multisampling/resolve", {0.5, 0.3, 0.4}},
        {"multisampling/per-sample", {2}},
        {"multisampling/sample-mask", {1}},
        {"multisampling/quiz-blend", {0.25}},
        {"several-targets/shared", {0.7, 0.45, 0.6}},
        {"several-targets/one-depth", {0.2, 0.2, 0.6}},
        {"several-targets/logic", {60}},
        {"several-targets/quiz-mask", {0.7, 0.2, 0.6}},
        {"two-sources/tint", {0.9, 0.5, 0.2}},
        {"two-sources/text", {0, 0.5, 1}},
        {"two-sources/quiz-text", {0.75, 0.5, 0.75}},
    };
    return answers;
}

} // namespace fragstack::test
