#include "app/progress/progress.h"

#include "app/progress/step_positions.h"
#include "core/json/document.h"
#include "core/json/output.h"
#include "core/state/keyed.h"

namespace fragstack {
namespace {

constexpr std::string_view kVersionMember = "fragstackProgress";
/// Far above any real count, and far enough below the largest int to be added to.
constexpr int kLargestCount = 1'000'000'000;

int readCount(const JsonNode& node) {
    return static_cast<int>(node.integer(0, kLargestCount));
}

std::string_view resultId(StepResult result) {
    switch (result) {
    case StepResult::Done: return "done";
    case StepResult::RightFirst: return "rightFirst";
    case StepResult::RightLater: return "rightLater";
    case StepResult::Shown: return "shown";
    case StepResult::Skipped: return "skipped";
    }
    return {};
}

void read(const JsonNode& node, StepRecord& step) {
    step.result = enumeratorsOf(resultId)[node.require("result").choice(idsOf(resultId))];
    const std::optional<JsonNode> answers = node.find("answers");
    for (const JsonNode& answer :
         answers ? answers->items(kLargestCount) : std::vector<JsonNode>{}) {
        std::vector<double>& numbers = step.answers.emplace_back();
        for (const JsonNode& number : answer.items(kLargestCount))
            numbers.push_back(number.number());
    }
}

template <class Entry>
void read(const JsonNode& node, QMap<QString, Entry>& entries);

void read(const JsonNode& node, LessonProgress& lesson) {
    lesson.currentStep = QString::fromStdString(node.require("currentStep").text());
    read(node.require("steps"), lesson.steps);
    lesson.finished = node.require("finished").boolean();
}

/// Version 1 named steps by their positions.
void readByPosition(const JsonNode& node, QMap<QString, LessonProgress>& lessons) {
    for (const auto& [id, entry] : node.entries()) {
        const QString key = QString::fromStdString(id);
        LessonProgress& lesson = lessons[key];
        lesson.currentStep = positionName(readCount(entry.require("currentStep")));
        const JsonNode done = entry.require("stepsDone");
        for (const JsonNode& step : done.items(kLargestCount))
            lesson.steps[positionName(readCount(step))] = {};
        lesson.finished = entry.require("finished").boolean();
        nameSteps(lesson, firstReleasesSteps(key));
    }
}

void read(const JsonNode& node, TopicProgress& topic) {
    topic.answered = readCount(node.require("answered"));
    topic.right = static_cast<int>(node.require("right").integer(0, topic.answered));
    const JsonNode recent = node.require("recent");
    for (const JsonNode& answer : recent.items(TopicProgress::kRemembered))
        topic.recent << answer.boolean();
}

void read(const JsonNode& node, MisconceptionProgress& misconception) {
    misconception = {readCount(node.require("slips")), readCount(node.require("rightSince"))};
}

template <class Entry>
void read(const JsonNode& node, QMap<QString, Entry>& entries) {
    for (const auto& [id, entry] : node.entries())
        read(entry, entries[QString::fromStdString(id)]);
}

JsonOutput write(const StepRecord& step) {
    JsonOutput answers = JsonOutput::list();
    for (const std::vector<double>& answer : step.answers)
        answers.add(JsonOutput::listOf(answer));
    JsonOutput out = JsonOutput::object().set("result", resultId(step.result));
    return answers.empty() ? out : out.set("answers", answers);
}

template <class Entry>
JsonOutput write(const QMap<QString, Entry>& entries);

JsonOutput write(const LessonProgress& lesson) {
    return JsonOutput::object()
        .set("currentStep", lesson.currentStep.toStdString())
        .set("steps", write(lesson.steps))
        .set("finished", lesson.finished);
}

JsonOutput write(const TopicProgress& topic) {
    return JsonOutput::object()
        .set("answered", topic.answered)
        .set("right", topic.right)
        .set("recent", JsonOutput::listOf(topic.recent));
}

JsonOutput write(const MisconceptionProgress& misconception) {
    return JsonOutput::object()
        .set("slips", misconception.slips)
        .set("rightSince", misconception.rightSince);
}

template <class Entry>
JsonOutput write(const QMap<QString, Entry>& entries) {
    JsonOutput out = JsonOutput::object();
    for (auto entry = entries.begin(); entry != entries.end(); ++entry)
        out.set(entry.key().toStdString(), write(entry.value()));
    return out;
}

} // namespace

ProgressReading readProgress(const QByteArray& bytes) {
    try {
        const JsonDocument document(bytes.toStdString());
        const JsonNode root = document.root();
        const std::int64_t version = root.require(kVersionMember).integer(1, kLargestCount);
        if (version > kProgressVersion)
            return {{}, ProgressFault::Newer};
        Progress progress;
        const JsonNode resume = root.require("resume");
        progress.resume = {QString::fromStdString(resume.require("page").text()),
                           QString::fromStdString(resume.require("lesson").text())};
        if (version == 1)
            readByPosition(root.require("lessons"), progress.lessons);
        else
            read(root.require("lessons"), progress.lessons);
        read(root.require("topics"), progress.topics);
        read(root.require("misconceptions"), progress.misconceptions);
        return {progress};
    } catch (const InputError&) {
        return {{}, ProgressFault::Damaged};
    }
}

QByteArray writeProgress(const Progress& progress) {
    JsonOutput out = JsonOutput::object();
    out.set(kVersionMember, kProgressVersion);
    out.set("resume", JsonOutput::object()
                          .set("page", progress.resume.page.toStdString())
                          .set("lesson", progress.resume.lesson.toStdString()));
    out.set("lessons", write(progress.lessons));
    out.set("topics", write(progress.topics));
    out.set("misconceptions", write(progress.misconceptions));
    return QByteArray::fromStdString(out.tidy());
}

} // namespace fragstack
