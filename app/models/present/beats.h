#pragma once

#include "app/models/present/slide.h"

namespace fragstack {

/// What is on the wall between two clicks, apart from a result that waits to be revealed.
struct Beat {
    enum Phase : std::uint8_t { Intro, Trace, Question, Answer };

    Phase phase = Intro;
    /// Whether it shows the slide's question scene, and not the whole one.
    bool beforeAnswer = false;
    int step = 0;
    /// The step's draw, or −1.
    int draw = -1;
    /// The picture shows the whole frame, wherever the step is.
    bool finishedFrame = false;
};

/// A slide's beats in order; never none. It works them out in `scratch`.
std::vector<Beat> beatsOf(const Slide& slide, Session& scratch);

/// Loads the slide's scene, or the one before its answer.
void loadSlide(Session& session, const Slide& slide, bool beforeAnswer);

} // namespace fragstack
