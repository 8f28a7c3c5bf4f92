#include "core/course/lesson_reader.h"

#include "core/course/facts.h"
#include "core/course/scene_change.h"
#include "core/json/document.h"
#include "core/scene/controls.h"
#include "core/scene/edits.h"
#include "core/scene/setting_table.h"
#include "core/scene/validation.h"
#include "core/state/keyed.h"

#include <algorithm>

namespace fragstack {
namespace {

using Names = std::vector<std::string_view>;

// The words that a lesson uses for each enum.
std::string_view fateId(Outcome fate) {
    return fate == Outcome::InvalidState ? "invalid" : idOf(fate);
}

std::string_view bufferId(Compared buffer) {
    switch (buffer) {
    case Compared::Rgb: return "color";
    case Compared::Alpha: return "alpha";
    case Compared::Depth: return "depth";
    case Compared::Stencil: return "stencil";
    case Compared::Overdraw: return "overdraw";
    }
    return {};
}

std::string_view diagramId(Diagram diagram) {
    switch (diagram) {
    case Diagram::None: return "none";
    case Diagram::Stages: return "stages";
    case Diagram::Inputs: return "inputs";
    case Diagram::Buffers: return "buffers";
    }
    return {};
}

/// A value is asked for by its measure's name, and these by their own.
constexpr std::pair<std::string_view, Prediction::Kind> kOtherQuestions[] = {
    {"fate", Prediction::Kind::Fate},
    {"winner", Prediction::Kind::Winner},
    {"samples", Prediction::Kind::Samples},
    {"choice", Prediction::Kind::Choice}};

template <class Enum>
Enum readKeyed(const JsonNode& node, std::string_view (*id)(Enum)) {
    return enumeratorsOf(id)[node.choice(idsOf(id))];
}

template <class Enum>
std::vector<Enum> readAllKeyed(const JsonNode& list, std::string_view (*id)(Enum)) {
    std::vector<Enum> values;
    for (const JsonNode& item : list.items(idsOf(id).size()))
        values.push_back(readKeyed(item, id));
    return values;
}

Names joined(std::span<const std::string_view> first, std::span<const std::string_view> second) {
    Names names(first.begin(), first.end());
    names.insert(names.end(), second.begin(), second.end());
    return names;
}

void allowOnly(const JsonNode& node, const Names& members) {
    node.readMembers(members, [](std::size_t, const JsonNode&) {});
}

std::string readId(const JsonNode& node) {
    std::string id = node.text();
    if (id.empty() || id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != id.npos)
        throw LessonFault(LessonProblem::BadId, node);
    return id;
}

std::vector<std::string> readControls(const std::optional<JsonNode>& node, const Names& known) {
    std::vector<std::string> names;
    for (const JsonNode& item : node ? node->items(known.size()) : std::vector<JsonNode>{})
        names.emplace_back(known[item.choice(known)]);
    return names;
}

double readTolerance(const JsonNode& owner, double otherwise) {
    const std::optional<JsonNode> within = owner.find("within");
    return within ? std::abs(within->finiteNumber()) : otherwise;
}

void refuseAt(const JsonNode& node, const Diagnostics& diagnostics) {
    if (hasError(diagnostics))
        node.fail(diagnostics.front().problem, diagnostics.front().arguments);
}

std::vector<Outcome> usualFates(const LessonStep& step) {
    std::vector<Outcome> fates{Outcome::Written};
    const DepthStencilState tests =
        step.draw < 0 ? DepthStencilState{}
                      : step.scene.stateOf(step.scene.draws[step.draw]).depthStencil;
    if (tests.stencilEnable)
        fates.push_back(Outcome::StencilFailed);
    if (tests.depthEnable || !tests.stencilEnable)
        fates.push_back(Outcome::DepthFailed);
    return fates;
}

Prediction readPrediction(const JsonNode& node, const LessonStep& step) {
    using enum Prediction::Kind;
    Names askable(measureNames().begin(), measureNames().end());
    for (const auto& [name, kind] : kOtherQuestions)
        askable.push_back(name);
    const std::size_t asked = (node.isText() ? node : node.require("ask")).choice(askable);
    Prediction prediction;
    if (const std::size_t measures = measureNames().size(); asked < measures)
        prediction.measure = measureAt(asked);
    else
        prediction.kind = kOtherQuestions[asked - measures].second;
    prediction.tolerance = prediction.measure.asCode ? 0 : kPaperTolerance;
    prediction.fates = usualFates(step);
    prediction.firstHidden =
        prediction.kind == Choice ? step.scene.drawCount() : std::max(step.draw, 0);
    if (prediction.kind == Choice)
        prediction.rightChoice = static_cast<int>(node.require("answer").integer(1, 9)) - 1;
    if (node.isText())
        return prediction;

    allowOnly(node, {"ask", "from", "within", prediction.kind == Choice ? "answer" : "fates"});
    prediction.tolerance = readTolerance(node, prediction.tolerance);
    if (const std::optional<JsonNode> from = node.find("from"))
        prediction.firstHidden = std::min(prediction.firstHidden, readDrawName(*from, step.scene));
    if (const std::optional<JsonNode> fates = node.find("fates"))
        prediction.fates = readAllKeyed(*fates, fateId);
    return prediction;
}

/// An author may have thought of another of the draw's fragments, or of the scissor for a face that
/// is culled first. The question then stays, with the right answer among its choices.
void offerOwnFate(LessonStep& step) {
    std::vector<Outcome>& fates = step.prediction->fates;
    const auto offers = [&](Outcome fate) { return std::ranges::count(fates, fate) > 0; };
    const PixelFacts facts(step, step.scene);
    const SampleTrace* own = facts.sampleOf(step.draw);
    if (!own || offers(own->outcome))
        return;
    const bool offersAPart =
        std::ranges::any_of(facts.fragmentsOf(step.draw), [&](const FragmentTrace& each) {
            return offers(each.samples[step.focus().sample].outcome);
        });
    const bool neverDrawn = own->outcome == Outcome::Culled || own->outcome == Outcome::Scissored;
    if (offersAPart || (neverDrawn && step.scene.stateOf(step.scene.draws[step.draw]).scissorRect &&
                        (offers(Outcome::Culled) || offers(Outcome::Scissored))))
        fates.push_back(own->outcome);
}

Values readNumbers(const JsonNode& node) {
    Values numbers;
    for (const JsonNode& item : node.isList() ? node.items(4) : std::vector{node})
        numbers.push_back(item.number());
    return numbers;
}

/// A solution may use only what the step puts in the student's hands.
void requireReach(const JsonNode& solution, const LessonStep& step, const UsedControl& used) {
    const auto has = [](const std::vector<std::string>& names, std::string_view name) {
        return std::ranges::find(names, name) != names.end();
    };
    if (!has(step.editable, used.control))
        throw LessonFault(LessonProblem::SolutionOutOfReach, solution, {used.control});
    const bool needsList = used.control == "order" ||
                           (!used.draw.empty() && findDraw(step.scene, used.draw) != step.draw);
    if (needsList && !has(step.shown, "fragments"))
        throw LessonFault(LessonProblem::SolutionOutOfReach, solution, {"fragments"});
}

Goal readGoal(const JsonNode& node, const LessonStep& step) {
    constexpr std::string_view kOthers[] = {"match", "within", "solution"};
    const Names members = joined(measureNames(), kOthers);
    Goal goal{.tolerance = readTolerance(node, kPaperTolerance), .solution = step.scene};
    node.readMembers(members, [&](std::size_t index, const JsonNode& value) {
        if (index < measureNames().size()) {
            goal.values.emplace_back(measureAt(index), readNumbers(value));
        } else if (members[index] == "match") {
            goal.matches = readAllKeyed(value, bufferId);
        }
    });
    if (goal.values.empty() && goal.matches.empty())
        throw LessonFault(LessonProblem::EmptyGoal, node);
    const JsonNode solution = node.require("solution");
    for (const UsedControl& used : applyChange(solution, step.slot, goal.solution))
        requireReach(solution, step, used);
    if (goal.solution.drawCount() != step.scene.drawCount())
        solution.require("order").exactly(step.scene.draws.size());
    refuseAt(solution, checkLimits(goal.solution));
    return goal;
}

void readOpening(const JsonNode& node, LessonStep& step) {
    step.draw = step.scene.drawCount() - 1;
    if (const std::optional<JsonNode> draw = node.find("draw"))
        step.draw = readDrawName(*draw, step.scene);
    if (const std::optional<JsonNode> stage = node.find("at"))
        step.opensAt = readKeyed<StepKind>(*stage, idOf);
    if (const std::optional<JsonNode> sample = node.find("sample"))
        step.sample = static_cast<int>(sample->integer(0, step.scene.framebuffer.samples - 1));
    if (const std::optional<JsonNode> target = node.find("target");
        target && !step.scene.framebuffer.target(step.slot))
        throw LessonFault(LessonProblem::NoSuchTarget, *target, {std::to_string(step.slot)});
}

LessonStep readStep(const JsonNode& node, Scene scene) {
    LessonStep step{.id = readId(node.require("id")), .line = node.line()};
    if (const std::optional<JsonNode> target = node.find("target"))
        step.slot = static_cast<int>(target->integer(0, kMaxTargets - 1));
    if (const std::optional<JsonNode> change = node.find("change")) {
        applyChange(*change, step.slot, scene);
        refuseAt(*change, checkLimits(scene));
        std::erase_if(scene.states,
                      [&](const NamedState& state) { return countUsers(scene, state.name) == 0; });
    }
    step.scene = std::move(scene);
    readOpening(node, step);
    step.shown = readControls(node.find("show"), joined(kBufferViews, kPanels));
    step.editable = readControls(node.find("edit"), joined(kTools, settingIds()));
    if (const std::optional<JsonNode> diagram = node.find("diagram"))
        step.diagram = readKeyed(*diagram, diagramId);
    if (const std::optional<JsonNode> quiz = node.find("quiz"))
        step.inQuiz = quiz->boolean();

    const std::optional<JsonNode> prediction = node.find("predict");
    const std::optional<JsonNode> goal = node.find("goal");
    if (prediction && goal)
        goal->fail(Problem::Conflict, {"predict", "goal"});
    if (prediction)
        step.prediction = readPrediction(*prediction, step);
    if (step.prediction && step.prediction->kind == Prediction::Kind::Fate)
        offerOwnFate(step);
    // Only a goal may start from state that Direct3D rejects: mending it is the task.
    if (goal)
        step.goal = readGoal(*goal, step);
    else
        refuseAt(node, validate(step.scene));
    return step;
}

} // namespace

Lesson readLesson(std::string text, const SceneSource& scenes) {
    const JsonDocument document(std::move(text));
    const JsonNode root = document.root();
    root.require("lesson").requireVersionUpTo(kLessonVersion);
    allowOnly(root, {"lesson", "id", "cover", "steps"});

    Lesson lesson{readId(root.require("id"))};
    const JsonNode steps = root.require("steps");
    std::optional<Scene> scene;
    for (const JsonNode& node : steps.items(kMaxLessonSteps)) {
        allowOnly(node, {"id", "scene", "change", "draw", "at", "sample", "target", "show", "edit",
                         "diagram", "quiz", "predict", "goal"});
        // A step that names no scene starts again from the file that was named last.
        if (!scene || node.find("scene")) {
            const JsonNode file = node.require("scene");
            scene = scenes(file.text());
            if (!scene)
                throw LessonFault(LessonProblem::SceneUnusable, file, {file.text()});
        }
        LessonStep step = readStep(node, *scene);
        if (std::ranges::count(lesson.steps, step.id, &LessonStep::id) > 0)
            throw LessonFault(LessonProblem::RepeatedId, node.require("id"), {step.id});
        lesson.steps.push_back(std::move(step));
    }
    if (lesson.steps.empty())
        throw LessonFault(LessonProblem::NoSteps, steps);
    if (const std::optional<JsonNode> cover = root.find("cover")) {
        Names ids;
        for (const LessonStep& step : lesson.steps)
            ids.emplace_back(step.id);
        lesson.cover = static_cast<int>(cover->choice(ids));
    }
    return lesson;
}

} // namespace fragstack
