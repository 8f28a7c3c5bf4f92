#include "core/quiz/question.h"

#include "core/scene/edits.h"
#include "core/state/keyed.h"

#include <algorithm>
#include <numeric>

namespace fragstack::quiz {
namespace {

/// What the student gives as an answer.
enum class Reply : std::uint8_t { Numbers, Fates, WayToGoal };

Reply replyTo(Kind kind) {
    using enum Kind;
    switch (kind) {
    case FinalColor:
    case FinalDepth:
    case FinalStencil:
    case Grid: return Reply::Numbers;
    case Survivors: return Reply::Fates;
    case Order:
    case ChooseState:
    case Mend: return Reply::WayToGoal;
    }
    return Reply::Numbers;
}

} // namespace

bool Question::takesNumbers() const {
    return replyTo(kind) == Reply::Numbers;
}

bool Question::hasGoal() const {
    return replyTo(kind) == Reply::WayToGoal;
}

std::vector<Topic> allTopics() {
    return enumeratorsOf<Topic>(idOf);
}

std::string_view idOf(Topic topic) {
    switch (topic) {
    case Topic::Depth: return "depth";
    case Topic::Stencil: return "stencil";
    case Topic::Blending: return "blending";
    case Topic::Transparency: return "transparency";
    case Topic::Alpha: return "alpha";
    case Topic::Formats: return "formats";
    case Topic::Multisampling: return "multisampling";
    case Topic::Targets: return "targets";
    }
    return {};
}

std::optional<Topic> findTopic(std::string_view id) {
    for (const Topic topic : allTopics()) {
        if (idOf(topic) == id)
            return topic;
    }
    return std::nullopt;
}

std::string_view idOf(Kind kind) {
    switch (kind) {
    case Kind::FinalColor: return "color";
    case Kind::FinalDepth: return "depth";
    case Kind::FinalStencil: return "stencil";
    case Kind::Survivors: return "survivors";
    case Kind::Order: return "order";
    case Kind::Grid: return "grid";
    case Kind::ChooseState: return "state";
    case Kind::Mend: return "mend";
    }
    return {};
}

Answer startingAnswer(const Question& question) {
    Answer answer;
    if (question.kind == Kind::Survivors || question.kind == Kind::Order)
        answer.picks.assign(question.scene.draws.size(), -1);
    if (question.kind == Kind::Order)
        std::iota(answer.picks.begin(), answer.picks.end(), 0);
    for (const Blank& blank : question.blanks) {
        const int value = valueOf(question.scene.states[blank.state].state, blank.setting);
        const auto position = std::ranges::find(blank.options, value) - blank.options.begin();
        answer.picks.push_back(question.kind == Kind::Mend ? static_cast<int>(position) : -1);
    }
    return answer;
}

bool isComplete(const Question& question, const Answer& answer) {
    if (question.takesNumbers())
        return answer.numbers.size() == question.result.size();
    const Answer start = startingAnswer(question);
    if (question.kind == Kind::Order)
        return std::ranges::is_permutation(answer.picks, start.picks);
    if (answer.picks.size() != start.picks.size())
        return false;
    for (std::size_t i = 0; i < answer.picks.size(); ++i) {
        const auto options = question.kind == Kind::Survivors
                                 ? std::ssize(question.fates)
                                 : std::ssize(question.blanks[i].options);
        if (answer.picks[i] < 0 || answer.picks[i] >= options)
            return false;
    }
    return true;
}

Scene sceneWith(const Question& question, const Answer& answer) {
    Scene scene = question.scene;
    if (question.kind == Kind::Order) {
        for (std::size_t i = 0; i < answer.picks.size(); ++i)
            scene.draws[i] = question.scene.draws[answer.picks[i]];
    }
    for (std::size_t i = 0; i < question.blanks.size(); ++i) {
        const Blank& blank = question.blanks[i];
        setValue(scene.states[blank.state].state, blank.setting, blank.options[answer.picks[i]]);
    }
    return scene;
}

Scene staged(const Scene& scene) {
    if (scene.framebuffer.bounds().area() > 1)
        return scene;
    Scene cards = blankScene();
    Scene spread = scene;
    spread.probe.reset();
    spread.framebuffer.width = cards.framebuffer.width;
    spread.framebuffer.height = cards.framebuffer.height;
    for (Draw& draw : spread.draws) {
        const int card = addCard(cards, -1);
        draw.figure = cards.draws[card].figure;
    }
    return spread;
}

} // namespace fragstack::quiz
