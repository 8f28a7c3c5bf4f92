#include "app/progress/progress_store.h"

#include "app/files/save_file.h"
#include "app/progress/step_positions.h"
#include "core/json/document.h"

#include <QDir>
#include <QFileInfo>
#include <QLockFile>
#include <QStandardPaths>

namespace fragstack {
namespace {

constexpr int kLockWaitMilliseconds = 1000;

void addSlip(Progress& progress, const QString& id) {
    MisconceptionProgress& misconception = progress.misconceptions[id];
    misconception = {misconception.slips + 1, 0};
}

/// None if the system cannot read the file.
std::optional<ProgressReading> readFrom(QFile& file) {
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QByteArray bytes = file.read(kMaxFileBytes);
    return file.error() == QFile::NoError ? std::optional(readProgress(bytes)) : std::nullopt;
}

QString unusedPathBeside(const QString& path, ProgressFault fault) {
    const QFileInfo file(path);
    const QString label = fault == ProgressFault::Newer ? "newer" : "damaged";
    for (int number = 1;; ++number) {
        const QString candidate = file.dir().filePath(
            QStringLiteral("%1-%2-%3.json").arg(file.baseName(), label, QString::number(number)));
        if (!QFileInfo::exists(candidate))
            return candidate;
    }
}

} // namespace

QString ProgressStore::defaultPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/progress-2.json";
}

ProgressStore::ProgressStore(QString path, QObject* parent)
    : QObject(parent), m_path(std::move(path)) {
    reload();
}

void ProgressStore::visitStep(const QString& lessonId, const QString& stepId) {
    apply([=](Progress& progress) {
        progress.lessons[lessonId].currentStep = stepId;
        progress.resume.lesson = lessonId;
    });
}

void ProgressStore::completeStep(const QString& lessonId, const QString& stepId) {
    apply([=](Progress& progress) {
        QMap<QString, StepRecord>& steps = progress.lessons[lessonId].steps;
        steps.insert(stepId, steps.value(stepId));
    });
}

void ProgressStore::learnSteps(const QString& lessonId, const QStringList& stepIds) {
    apply([=](Progress& progress) {
        if (progress.lessons.contains(lessonId))
            nameSteps(progress.lessons[lessonId], stepIds);
    });
}

void ProgressStore::finishLesson(const QString& lessonId) {
    apply([=](Progress& progress) { progress.lessons[lessonId].finished = true; });
}

void ProgressStore::visitPage(const QString& page) {
    apply([=](Progress& progress) { progress.resume.page = page; });
}

void ProgressStore::recordAnswer(const QString& topicId, bool right, const QStringList& avoided,
                                 const QString& slipped) {
    apply([=](Progress& progress) {
        TopicProgress& topic = progress.topics[topicId];
        ++topic.answered;
        topic.right += right ? 1 : 0;
        topic.recent << right;
        if (topic.recent.size() > TopicProgress::kRemembered)
            topic.recent.removeFirst();
        if (!slipped.isEmpty())
            addSlip(progress, slipped);
        for (const QString& id : avoided) {
            if (right && progress.misconceptions.contains(id))
                ++progress.misconceptions[id].rightSince;
        }
    });
}

void ProgressStore::recordSlip(const QString& misconceptionId) {
    apply([=](Progress& progress) { addSlip(progress, misconceptionId); });
}

void ProgressStore::resetLessons() {
    apply([](Progress& progress) {
        progress.lessons.clear();
        progress.resume.lesson.clear();
    });
}

void ProgressStore::resetPractice() {
    apply([](Progress& progress) {
        progress.topics.clear();
        progress.misconceptions.clear();
    });
}

void ProgressStore::reload() {
    const QString oldProblem = problem();
    m_failure = synchronize();
    Q_EMIT changed();
    if (problem() != oldProblem)
        Q_EMIT problemChanged();
}

QString ProgressStore::problem() const {
    if (!m_failure.isEmpty()) {
        //: %1 is one or two sentences that give the reason.
        return tr("Your progress is not being saved. %1").arg(m_failure);
    }
    const QString kept = QDir::toNativeSeparators(m_keptAs);
    switch (m_fault) {
    case ProgressFault::None: break;
    case ProgressFault::Damaged:
        //: %1 is a file's name.
        return tr("Your progress file was damaged, so a new one has been started. The old one is "
                  "kept as %1.")
            .arg(kept);
    case ProgressFault::Newer:
        //: %1 is a file's name.
        return tr("Your progress file comes from a newer Fragstack, so a new one has been started. "
                  "The old one is kept as %1.")
            .arg(kept);
    }
    return {};
}

void ProgressStore::dismissProblem() {
    m_failure.clear();
    m_fault = ProgressFault::None;
    Q_EMIT problemChanged();
}

void ProgressStore::apply(Change change) {
    change(m_progress);
    m_unsaved.push_back(std::move(change));
    reload();
}

QString ProgressStore::synchronize() {
    if (m_unsaved.empty() && !QFileInfo::exists(m_path) && !QFileInfo::exists(earlierPath()))
        return {};
    QDir().mkpath(QFileInfo(m_path).path());
    QLockFile lock(m_path + ".lock");
    // A folder that cannot hold the lock cannot be saved to either, but it may still be read.
    if (!lock.tryLock(kLockWaitMilliseconds) && lock.error() == QLockFile::LockFailedError)
        return tr("Another copy of Fragstack is holding the file.");

    // Read what is stored, and make this copy's changes again on top of it.
    const bool migrates = !QFileInfo::exists(m_path) && QFileInfo::exists(earlierPath());
    Progress merged;
    if (QString failure = migrates ? readEarlierFile(merged) : readFile(merged); !failure.isEmpty())
        return failure;
    const Progress onDisk = merged;
    for (const Change& change : m_unsaved)
        change(merged);
    m_progress = merged;

    if (merged != onDisk || migrates) {
        if (const std::optional<QString> failure = saveFile(m_path, writeProgress(merged)))
            return *failure;
    }
    m_unsaved.clear();
    return {};
}

QString ProgressStore::earlierPath() const {
    return QFileInfo(m_path).dir().filePath("progress.json");
}

QString ProgressStore::failureOf(const QFile& file) {
    //: %1 is a file's name, and %2 the system's reason.
    return tr("%1 cannot be used: %2")
        .arg(QDir::toNativeSeparators(file.fileName()), file.errorString());
}

QString ProgressStore::readEarlierFile(Progress& progress) {
    QFile file(earlierPath());
    const std::optional<ProgressReading> reading = readFrom(file);
    if (!reading)
        return failureOf(file);
    progress = reading->progress;
    if (reading->fault != ProgressFault::None) {
        m_fault = reading->fault;
        m_keptAs = earlierPath();
    }
    return {};
}

QString ProgressStore::readFile(Progress& progress) {
    QFile file(m_path);
    if (!file.exists())
        return {};
    const std::optional<ProgressReading> reading = readFrom(file);
    if (!reading)
        return failureOf(file);
    if (reading->fault == ProgressFault::None) {
        progress = reading->progress;
        return {};
    }
    const QString aside = unusedPathBeside(m_path, reading->fault);
    if (!file.rename(aside))
        return failureOf(file);
    m_fault = reading->fault;
    m_keptAs = aside;
    // What this copy already knows, unsaved changes included, starts the new file, unless another
    // copy gets there first.
    m_unsaved = {[known = m_progress, changes = m_unsaved](Progress& stored) {
        if (stored == Progress{})
            stored = known;
        else
            std::ranges::for_each(changes, [&](const Change& change) { change(stored); });
    }};
    return {};
}

} // namespace fragstack
