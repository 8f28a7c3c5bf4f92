#include "core/course/facts.h"

#include "core/render/pixel_contents.h"
#include "core/state/convert.h"

#include <algorithm>

namespace fragstack {
namespace {

std::vector<std::optional<StoredNumber>> numbersIn(const PixelContents& pixel, Aspect aspect,
                                                   int slot) {
    if (aspect == Aspect::Depth)
        return {pixel.depth()};
    if (aspect == Aspect::Stencil)
        return {pixel.stencil()};
    std::vector<std::optional<StoredNumber>> channels;
    for (const int index : channelsOf(aspect))
        channels.push_back(pixel.channel(slot, index));
    return channels;
}

Values pick(const Color* color, Aspect aspect) {
    Values numbers;
    for (const int channel : color ? channelsOf(aspect) : std::vector<int>{})
        numbers.push_back((*color)[channel]);
    return numbers;
}

std::optional<int> drawsDoneAt(const LessonStep& step, std::string_view moment) {
    if (moment == "start")
        return 0;
    if (moment == "before")
        return std::max(step.draw, 0);
    if (moment == "after")
        return step.draw + 1;
    return moment == "end" ? std::optional(step.scene.drawCount()) : std::nullopt;
}

Values incoming(const LessonStep& step, const PixelFacts& facts, int index, Measure measure) {
    const Draw& draw = step.scene.draws[index];
    if (measure.aspect == Aspect::Stencil) {
        const FragmentTrace* fragment = facts.fragmentOf(index);
        const Face face = fragment ? fragment->face : Face::Front;
        return {static_cast<double>(step.scene.stateOf(draw).stencilFor(face).reference)};
    }
    const SampleTrace* sample = facts.sampleOf(index);
    const bool reachedTests = sample && sample->outcome > Outcome::Masked;
    if (measure.aspect == Aspect::Depth) {
        if (!measure.asCode && draw.hasFlatDepth())
            return {draw.shader.depth.value_or(draw.depth)};
        if (!reachedTests)
            return {};
        return {measure.asCode
                    ? storedNumber(step.scene.framebuffer.depthChannel(), sample->depth.code)
                    : sample->depth.z};
    }
    if (measure.asCode)
        return {};
    const bool shaded = step.slot == 0 && sample && sample->outcome >= Outcome::Masked;
    return pick(shaded ? &facts.fragmentOf(index)->color : draw.shader.output(step.slot),
                measure.aspect);
}

Fact factOf(const LessonStep& step, std::string_view who, Measure measure, KeptTraces& kept) {
    if (who == "goal" && step.goal) {
        if (!kept.solution)
            kept.solution.emplace(step, step.goal->solution);
        return {kept.solution->stored(measure, kMaxDraws)};
    }
    if (!kept.own)
        kept.own.emplace(step, step.scene);
    if (const std::optional<int> done = drawsDoneAt(step, who))
        return {kept.own->stored(measure, *done), Fact::Origin::Stored,
                step.prediction && *done > step.prediction->firstHidden};
    const int draw = findDraw(step.scene, who);
    return {draw < 0 ? Values{} : incoming(step, *kept.own, draw, measure), Fact::Origin::Source};
}

} // namespace

PixelFacts::PixelFacts(const LessonStep& step, const Scene& scene)
    : m_framebuffer(scene.framebuffer), m_sample(step.sample), m_slot(step.slot) {
    const Pixel pixel = step.scene.probePixel();
    m_trace = tracePixel(buildGeometry(scene), {std::min(pixel.x, m_framebuffer.width - 1),
                                                std::min(pixel.y, m_framebuffer.height - 1)});
    if (m_sample)
        m_sample = std::min(*m_sample, m_framebuffer.samples - 1);
}

Values PixelFacts::stored(Measure measure, int drawsDone) const {
    const PixelContents pixel(m_framebuffer, m_trace, Moment::before(drawsDone), m_sample);
    Values values;
    for (const std::optional<StoredNumber>& number : numbersIn(pixel, measure.aspect, m_slot)) {
        if (!number)
            return {};
        values.push_back(measure.asCode ? number->raw() : number->value());
    }
    return values;
}

std::span<const FragmentTrace> PixelFacts::fragmentsOf(int draw) const {
    return m_trace.fragmentsOf(draw);
}

const FragmentTrace* PixelFacts::fragmentOf(int draw) const {
    return furthestOf(fragmentsOf(draw), m_sample.value_or(0), OnATie::Last);
}

const SampleTrace* PixelFacts::sampleOf(int draw) const {
    const FragmentTrace* fragment = fragmentOf(draw);
    return fragment ? &fragment->samples[m_sample.value_or(0)] : nullptr;
}

Values incoming(const LessonStep& step, int index, Measure measure) {
    return incoming(step, PixelFacts(step, step.scene), index, measure);
}

std::optional<Fact> lookUpFact(const LessonStep& step, std::string_view name, KeptTraces* kept) {
    KeptTraces once;
    const std::size_t dot = name.rfind('.');
    if (dot == std::string_view::npos)
        return std::nullopt;
    const std::string_view who = name.substr(0, dot);
    const std::string_view what = name.substr(dot + 1);
    const std::span<const std::string_view> names = measureNames();
    Fact fact;
    if (const auto measure = std::ranges::find(names, what); measure != names.end())
        fact = factOf(step, who, measureAt(static_cast<std::size_t>(measure - names.begin())),
                      kept ? *kept : once);
    else if (const int draw = findDraw(step.scene, who); draw >= 0 && what == "second")
        fact = {pick(step.scene.draws[draw].shader.output(1), Aspect::Rgb), Fact::Origin::Source};
    return fact.numbers.empty() ? std::nullopt : std::optional(fact);
}

} // namespace fragstack
