#pragma once

#include "core/quiz/from_scene.h"
#include "tests/support/scenes.h"

namespace fragstack::test {

/// The lecture's practice as a question, with `name` as its title and as the name of f1.
inline quiz::Question practiceQuestion(const std::string& name,
                                       Quantity quantity = Quantity::PixelColor) {
    Scene scene = practice("3421");
    scene.title = scene.draws.back().name = name;
    return std::get<quiz::Question>(quiz::questionFrom(scene, quantity));
}

} // namespace fragstack::test
