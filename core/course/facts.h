#pragma once

#include "core/course/lesson.h"

// The numbers that a lesson's text, questions and goals take from the engine.
namespace fragstack {

/// One pixel's trace, read at a step's sample and target.
class PixelFacts {
public:
    /// `scene` may differ from the step's own, but the pixel is always the step's.
    PixelFacts(const LessonStep& step, const Scene& scene);

    /// What the buffers hold once this many draws are done. Empty if they have no such thing.
    Values stored(Measure measure, int drawsDone) const;
    /// A list of triangles or a mesh can bring several.
    std::span<const FragmentTrace> fragmentsOf(int draw) const;
    /// The last of those that got furthest at the step's sample, or null if the draw has none.
    const FragmentTrace* fragmentOf(int draw) const;
    /// The same, at the step's sample.
    const SampleTrace* sampleOf(int draw) const;

private:
    Framebuffer m_framebuffer;
    PixelTrace m_trace;
    std::optional<int> m_sample;
    int m_slot;
};

/// What the draw at `index` brings to the step's pixel. Its stencil value is its reference.
Values incoming(const LessonStep& step, int index, Measure measure);

/// What a placeholder such as {glass.alpha} or {before.depth} stands for.
struct Fact {
    enum class Origin : std::uint8_t { Source, Stored };

    Values numbers;
    Origin origin = Origin::Stored;
    /// It is worked out from a draw that the step's question still hides.
    bool givesAnswerAway = false;
};

/// Lets the placeholders of one step share its traces.
struct KeptTraces {
    std::optional<PixelFacts> own, solution;
};

/// `name` is "WHO.WHAT". WHO is start, before, after, end, goal or a draw's name, and WHAT is a
/// measure, or "second" for a draw's second output.
std::optional<Fact> lookUpFact(const LessonStep& step, std::string_view name,
                               KeptTraces* kept = nullptr);

} // namespace fragstack
