#pragma once

#include "core/quiz/question.h"

namespace fragstack::quiz {

/// More would not be worked by hand.
inline constexpr int kMostFragmentsAsked = 12;

enum class Unaskable : std::uint8_t { NoSuchBuffer, NoFragments, TooManyFragments, NotOnPaper };

/// Asks for one final value at the followed pixel of any scene. The question holds only the
/// fragments that reach the stencil and depth tests at the focus, each flat and with its numbers
/// rounded as a prompt shows them, so that it needs no picture.
std::variant<Question, Unaskable> questionFrom(const Scene& scene, Quantity quantity,
                                               Focus focus = {});

} // namespace fragstack::quiz
