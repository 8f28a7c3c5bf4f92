#include "core/quiz/generator.h"

#include "core/quiz/grading.h"
#include "core/scene/edits.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

// Turns drafts into questions, and throws away those that would not teach.
namespace fragstack::quiz {
namespace {

/// How far a mistake must lie from the right answer and from other mistakes, in tolerances.
constexpr double kClearance = 4;

void spreadOverGrid(Random& random, Scene& scene, int level) {
    Framebuffer& framebuffer = scene.framebuffer;
    framebuffer.width = 4;
    framebuffer.height = level == 3 ? 3 : 2;
    scene.draws.resize(std::min(scene.draws.size(), std::size_t{3}));
    // Every rectangle holds this pixel, so that they all meet somewhere.
    const Pixel shared{random.between(1, 2), random.below(framebuffer.height)};
    const auto startAround = [&](int centre, int length, int side) {
        return random.between(std::max(centre - length + 1, 0), std::min(centre, side - length));
    };
    const auto randomRect = [&] {
        const int width = random.between(2, 3);
        const int height = random.between(1, framebuffer.height);
        return std::array{startAround(shared.x, width, framebuffer.width),
                          startAround(shared.y, height, framebuffer.height), width, height};
    };
    for (Draw& draw : scene.draws) {
        const auto [x, y, width, height] = randomRect();
        draw.figure = Rect{static_cast<float>(x), static_cast<float>(y), static_cast<float>(width),
                           static_cast<float>(height)};
    }
    if (scene.states[0].state.depthStencil.stencilEnable) {
        DepthStencilView& view = *framebuffer.depthStencil;
        const int other = view.clearStencil + (view.clearStencil > 127 ? -1 : 1);
        view.stencilPatches.push_back({randomRect(), static_cast<std::uint8_t>(other)});
    }
}

/// Drops the states at the end that no draw uses. False if another is unused.
bool dropUnusedStates(Draft& draft) {
    std::vector<NamedState>& states = draft.scene.states;
    const auto isUnused = [&](const NamedState& state) {
        return countUsers(draft.scene, state.name) == 0;
    };
    while (isUnused(states.back()))
        states.pop_back();
    std::erase_if(draft.blanks,
                  [&](const Blank& blank) { return blank.state >= std::ssize(states); });
    return std::ranges::none_of(states, isUnused);
}

/// No colour on the way needs more than three decimals, or four at the top level. Formats that
/// round more coarsely than that are left to their drafts.
bool worksOnPaper(const Question& question, int level) {
    const Scene& scene = question.scene;
    if (question.reading.quantity != Quantity::PixelColor ||
        scene.framebuffer.target(question.reading.slot)->format != ColorFormat::Rgba16Unorm)
        return true;
    const auto isShort = [scale = level == 3 ? 1e4 : 1e3](double value) {
        return std::abs(value - std::round(value * scale) / scale) < 2e-5;
    };
    for (const FragmentTrace& fragment : traceProbe(scene).fragments) {
        for (const SampleTrace& sample : fragment.samples) {
            const TargetTrace* target = sample.target(question.reading.slot);
            if (target && !std::all_of(target->result.begin(),
                                       target->result.begin() + question.reading.channels, isShort))
                return false;
        }
    }
    return std::ranges::all_of(question.result, isShort);
}

/// Not the starting values, not plain black or white from clamping, and on a grid not too even.
bool isWorthAsking(const Question& question) {
    if (question.kind == Kind::Survivors) {
        const std::vector<int> fates = workOut(question).picks;
        return std::set(fates.begin(), fates.end()).size() > 1;
    }
    Scene untouched = question.scene;
    untouched.draws.clear();
    const std::size_t distinct = std::set(question.result.begin(), question.result.end()).size();
    const bool blends = question.scene.states[0].state.blend.renderTarget[0].blendEnable;
    if (distinct < (question.onGrid() ? 3 : 2) && (question.onGrid() || blends) &&
        question.result.size() > 1)
        return false;
    return !reachesResult(question, untouched);
}

/// Every slip must be told from the right answer, and each misconception from the others.
bool addMistakes(Question& question, std::optional<Slip> aim) {
    const double clearance = kClearance * question.tolerance();
    question.solution = workOut(question);
    if (aim && sameAnswer(workOut(question, aim), question.solution, clearance))
        return false;
    for (const Mistake& mistake : findMistakes(question)) {
        const auto alike = std::ranges::find_if(question.mistakes, [&](const Mistake& other) {
            return sameAnswer(other.answer, mistake.answer, clearance);
        });
        if (alike != question.mistakes.end() ||
            sameAnswer(mistake.answer, question.solution, clearance))
            return false;
        question.mistakes.push_back(mistake);
    }
    return !aim || std::ranges::count(question.mistakes, *aim, &Mistake::slip) == 1;
}

/// Keeps `count` of the blanks, and makes sure that each offers its present value.
void chooseBlanks(Random& random, Question& question, std::vector<Blank> blanks, int count) {
    while (std::ssize(blanks) > count)
        blanks.erase(blanks.begin() + random.below(std::ssize(blanks)));
    std::ranges::sort(blanks, {},
                      [](const Blank& blank) { return std::pair(blank.state, blank.setting); });
    for (Blank& blank : blanks) {
        const int value = valueOf(question.scene.states[blank.state].state, blank.setting);
        auto place = std::ranges::lower_bound(blank.options, value);
        if (place == blank.options.end() || *place != value)
            place = blank.options.insert(place, value);
        question.solution.picks.push_back(static_cast<int>(place - blank.options.begin()));
    }
    question.blanks = std::move(blanks);
}

void breakOneSetting(Random& random, Question& question) {
    const Blank blank = random.pick(question.blanks);
    setValue(question.scene.states[blank.state].state, blank.setting, random.pick(blank.options));
}

/// The draft's order becomes the solution.
void shuffleDraws(Random& random, Question& question) {
    std::vector<int> places = startingAnswer(question).picks;
    random.shuffle(places);
    const std::vector<Draw> inOrder = question.scene.draws;
    for (std::size_t i = 0; i < places.size(); ++i)
        question.scene.draws[places[i]] = inOrder[i];
    question.solution.picks = places;

    // States that were lettered in the solution's order would give it away.
    std::vector<NamedState> relettered;
    std::map<std::string, std::string> letters;
    for (Draw& draw : question.scene.draws) {
        const auto [letter, isNew] =
            letters.emplace(draw.stateName, stateLetter(static_cast<int>(letters.size())));
        if (isNew)
            relettered.push_back({letter->second, question.scene.stateOf(draw)});
        draw.stateName = letter->second;
    }
    question.scene.states = std::move(relettered);
}

/// A guess must be unlikely to reach the goal, and no wrong answer may come close to it.
bool checkCandidates(Question& question, std::optional<Slip> aim) {
    if (question.kind != Kind::ChooseState && reachesResult(question, question.scene))
        return false;
    const std::vector<Answer> candidates = candidateAnswers(question);
    std::size_t right = 0;
    for (const Answer& candidate : candidates) {
        const Scene scene = sceneWith(question, candidate);
        if (reachesResult(question, scene)) {
            ++right;
        } else if (!question.onGrid() && agree(resultOf(scene, question.reading), question.result,
                                               kClearance * question.tolerance())) {
            return false;
        } else if (aim && question.mistakes.empty() && reachesResult(question, scene, aim)) {
            if (const std::optional<Misreading> found = grade(question, candidate).misreading)
                question.mistakes.push_back({found->slip, candidate});
        }
    }
    return candidates.size() >= 4 && 3 * right <= candidates.size();
}

std::optional<Question> attempt(const Generator& generator, Random& random, Brief brief) {
    Draft draft = generator.draft(random, brief);
    if (generator.kind == Kind::Grid)
        spreadOverGrid(random, draft.scene, brief.level);
    if (!dropUnusedStates(draft))
        return std::nullopt;
    Question question{.topic = generator.topic,
                      .kind = generator.kind,
                      .scene = std::move(draft.scene),
                      .reading = draft.reading};
    question.reading.quantity = generator.quantity;
    question.result = resultOf(question.scene, question.reading);
    if (question.kind != Kind::Survivors && !worksOnPaper(question, brief.level))
        return std::nullopt;

    if (question.kind == Kind::Survivors) {
        question.fates = {Outcome::Written};
        const DepthStencilState& tests = question.scene.states[0].state.depthStencil;
        if (tests.stencilEnable)
            question.fates.push_back(Outcome::StencilFailed);
        if (tests.depthEnable)
            question.fates.push_back(Outcome::DepthFailed);
    } else if (question.kind == Kind::Order) {
        shuffleDraws(random, question);
    } else if (question.kind == Kind::ChooseState) {
        chooseBlanks(random, question, std::move(draft.blanks), brief.level);
    } else if (question.kind == Kind::Mend) {
        chooseBlanks(random, question, std::move(draft.blanks), brief.level + 1);
        breakOneSetting(random, question);
    }
    for (int i = 0; i < question.scene.drawCount(); ++i)
        question.scene.draws[i].name = 'f' + std::to_string(i + 1);

    const bool teaches =
        isWorthAsking(question) && (question.hasGoal() ? checkCandidates(question, brief.aim)
                                                       : addMistakes(question, brief.aim));
    return teaches ? std::optional(std::move(question)) : std::nullopt;
}

} // namespace

std::optional<Question> generate(Code code) {
    if (code.generator >= std::ssize(generators()))
        return std::nullopt;
    const Generator& generator = generators()[code.generator];
    const Brief brief{code.level, generator.aimFor(code.level, code.seed)};
    Random random(static_cast<std::uint64_t>(code.seed) << 16 | code.generator << 2 | code.level);
    // Every aim is met by a fair share of its drafts, so this ends soon.
    for (;;) {
        if (std::optional<Question> question = attempt(generator, random, brief)) {
            question->code = code;
            return question;
        }
    }
}

} // namespace fragstack::quiz
