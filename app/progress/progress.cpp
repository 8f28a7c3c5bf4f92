#include "app/progress/progress.h"

#include "core/json/document.h"
#include "core/json/output.h"

namespace fragstack {
namespace {

constexpr std::string_view kVersionMember = "fragstackProgress";
/// Far above any real count, and far enough below the largest int to be added to.
constexpr int kLargestCount = 1'000'000'000;

int readCount(const JsonNode& node) {
    return static_cast<int>(node.integer(0, kLargestCount));
}

void read(const JsonNode& node, LessonProgress& lesson) {
    lesson.currentStep = readCount(node.require("currentStep"));
    const JsonNode done = node.require("stepsDone");
    for (const JsonNode& step : done.items(kLargestCount))
        lesson.stepsDone.insert(readCount(step));
    lesson.finished = node.require("finished").boolean();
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

JsonOutput write(const LessonProgress& lesson) {
    return JsonOutput::object()
        .set("currentStep", lesson.currentStep)
        .set("stepsDone", JsonOutput::listOf(lesson.stepsDone))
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
        if (root.require(kVersionMember).integer(1, kLargestCount) > kProgressVersion)
            return {{}, ProgressFault::Newer};
        Progress progress;
        const JsonNode resume = root.require("resume");
        progress.resume = {QString::fromStdString(resume.require("page").text()),
                           QString::fromStdString(resume.require("lesson").text())};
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
