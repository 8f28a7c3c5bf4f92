#pragma once

#include "core/quiz/reading.h"

// A lesson without its words: the same steps and scenes serve every language.
namespace fragstack {

inline constexpr int kLessonVersion = 1;
inline constexpr int kMaxLessonSteps = 100;

enum class Aspect : std::uint8_t { Rgb, Rgba, Red, Green, Blue, Alpha, Depth, Stencil };

/// The colour channels that it stands for; none for depth and stencil.
std::vector<int> channelsOf(Aspect aspect);

/// Something to read at a pixel, as a value or as the integer that the buffer stores.
struct Measure {
    Aspect aspect = Aspect::Rgb;
    bool asCode = false;

    bool operator==(const Measure&) const = default;
};

/// "color", "depth", "redCode" and so on.
std::span<const std::string_view> measureNames();
Measure measureAt(std::size_t indexOfName);

/// Two decimals are enough for an answer.
inline constexpr double kPaperTolerance = 0.0051;

struct Prediction {
    enum class Kind : std::uint8_t {
        /// What a buffer holds after the step's draw.
        Value,
        /// What becomes of the step's draw.
        Fate,
        /// Which draw wrote the pixel last.
        Winner,
        /// How many samples the step's draw writes.
        Samples,
        /// A question about an idea, whose choices are in the text.
        Choice,
    };

    Kind kind = Kind::Value;
    Measure measure;
    double tolerance = kPaperTolerance;
    /// The fates on offer.
    std::vector<Outcome> fates;
    /// Of a Choice, counted from 0.
    int rightChoice = 0;
    /// The draws from this one on stay hidden until the student has answered.
    int firstHidden = 0;

    bool isTyped() const { return kind == Kind::Value || kind == Kind::Samples; }
};

/// What a goal can compare over the whole frame.
enum class Compared : std::uint8_t { Rgb, Alpha, Depth, Stencil, Overdraw };

struct Goal {
    /// What the step's pixel must hold in the end.
    std::vector<std::pair<Measure, Values>> values;
    /// The buffers that must equal the solution's at every pixel.
    std::vector<Compared> matches;
    double tolerance = kPaperTolerance;
    Scene solution;
};

/// The part of the pipeline's diagram that a step is about.
enum class Diagram : std::uint8_t { None, Stages, Inputs, Buffers };

struct LessonStep {
    std::string id;
    /// In lesson.json.
    int line = 0;
    Scene scene;
    /// Views and panels, then tools and settings, by their ids in core/scene/controls.h and
    /// setting_table.h.
    std::vector<std::string> shown;
    std::vector<std::string> editable;
    Diagram diagram = Diagram::None;

    /// The draw that the step is about, or −1 in a scene without draws.
    int draw = -1;
    /// Where in that draw's trace the step opens. If absent, at the end of the frame.
    std::optional<StepKind> opensAt;
    /// If absent, colours are read resolved and everything else at sample 0.
    std::optional<int> sample;
    int slot = 0;

    bool inQuiz = false;
    /// A step has at most one of the two. With neither, it only tells.
    std::optional<Prediction> prediction;
    std::optional<Goal> goal;

    Focus focus() const { return {sample.value_or(0), slot}; }
};

struct Lesson {
    std::string id;
    std::vector<LessonStep> steps;
    /// The step whose scene stands for the lesson in the overview.
    int cover = 0;
};

/// −1 if no draw has the name.
int findDraw(const Scene& scene, std::string_view name);

} // namespace fragstack
