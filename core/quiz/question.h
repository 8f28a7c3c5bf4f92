#pragma once

#include "core/quiz/code.h"
#include "core/quiz/reading.h"
#include "core/quiz/settings.h"

namespace fragstack::quiz {

enum class Topic : std::uint8_t {
    Depth,
    Stencil,
    Blending,
    Transparency,
    Alpha,
    Formats,
    Multisampling,
    Targets,
};

enum class Kind : std::uint8_t {
    FinalColor,
    FinalDepth,
    FinalStencil,
    /// Which fragments are written, and what stops the others.
    Survivors,
    /// Put the fragments in an order that gives the result.
    Order,
    /// The final depth or stencil value of every pixel.
    Grid,
    /// Fill in the blanks of the state so that it gives the result.
    ChooseState,
    /// Change a state that does not give the result.
    Mend,
};

std::vector<Topic> allTopics();
/// Such as "depth". Files and scripts keep these, so they never change.
std::string_view idOf(Topic topic);
std::optional<Topic> findTopic(std::string_view id);
/// The "asks" of the quiz JSON, such as "color".
std::string_view idOf(Kind kind);

/// A setting that the student chooses.
struct Blank {
    /// Among the scene's named states.
    int state = 0;
    Setting setting = Setting::DepthTest;
    std::vector<int> options;

    bool operator==(const Blank&) const = default;
};

struct Answer {
    /// A colour's channels, one depth or stencil value, or a grid's values row by row.
    Values numbers;
    /// Survivors: for each draw, a position in Question::fates. Order: the draws' positions, first
    /// drawn first. ChooseState and Mend: for each blank, a position in its options.
    std::vector<int> picks;

    bool operator==(const Answer&) const = default;
};

/// A wrong answer that a slip leads to.
struct Mistake {
    Slip slip;
    Answer answer;

    bool operator==(const Mistake&) const = default;
};

struct Question {
    /// Absent for a question made from a scene.
    std::optional<Code> code;
    Topic topic = Topic::Depth;
    Kind kind = Kind::FinalColor;
    /// One pixel, or a small grid. Every draw is flat, and names its state. For Order, the draws
    /// are as listed; for ChooseState, the blanks hold a solution; for Mend, the state is the
    /// broken one.
    Scene scene;
    Reading reading;
    std::vector<Blank> blanks;
    /// What a fragment may come to, for Survivors.
    std::vector<Outcome> fates;
    /// What the reading gives when the question is solved; on a grid, row by row.
    Values result;
    /// One right answer. There may be others.
    Answer solution;
    /// No two of them give the same answer.
    std::vector<Mistake> mistakes;

    /// Whether the answer is in Answer::numbers.
    bool takesNumbers() const;
    /// Whether the result is given, and the student finds a way to it.
    bool hasGoal() const;
    bool onGrid() const { return scene.framebuffer.bounds().area() > 1; }
    double tolerance() const { return toleranceOf(scene, reading); }
    bool operator==(const Question&) const = default;
};

/// The answer as the question presents it before the student has done anything: the listed order,
/// the broken state, or −1 for each pick that is yet to be made. It has no numbers.
Answer startingAnswer(const Question& question);

/// Whether it has the parts that the question asks for, each in range.
bool isComplete(const Question& question, const Answer& answer);

/// The scene with a complete answer's order or state put in. Other kinds leave it as it is.
Scene sceneWith(const Question& question, const Answer& answer);

/// A one-pixel scene spread out as overlapping cards, for the workbench. A grid stays as it is.
Scene staged(const Scene& scene);

} // namespace fragstack::quiz
