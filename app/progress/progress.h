#pragma once

#include <QMap>
#include <QString>

#include <vector>

namespace fragstack {

inline constexpr int kProgressVersion = 2;

/// How a step was finished.
enum class StepResult : std::uint8_t {
    /// It only tells, or nothing more is known.
    Done,
    RightFirst,
    RightLater,
    Shown,
    Skipped,
};

struct StepRecord {
    StepResult result = StepResult::Done;
    /// What the student answered, try by try.
    QList<std::vector<double>> answers;

    bool operator==(const StepRecord&) const = default;
};

/// Steps are named by their ids, so a lesson may gain steps or reorder them.
struct LessonProgress {
    /// Empty before the first visit.
    QString currentStep;
    /// The finished steps.
    QMap<QString, StepRecord> steps;
    bool finished = false;

    bool operator==(const LessonProgress&) const = default;
};

struct TopicProgress {
    static constexpr int kRemembered = 10;

    int answered = 0;
    int right = 0;
    /// The latest answers, oldest first: true for a right one.
    QList<bool> recent;

    bool operator==(const TopicProgress&) const = default;
};

struct MisconceptionProgress {
    /// How many right answers in a row settle a slip.
    static constexpr int kRightToSettle = 2;

    int slips = 0;
    /// Right answers since the latest slip, to questions that left room for it.
    int rightSince = 0;

    bool needsPractice() const { return slips > 0 && rightSince < kRightToSettle; }
    bool operator==(const MisconceptionProgress&) const = default;
};

/// Where the next start resumes. Both are empty before the first visit.
struct ResumePlace {
    /// Such as "learn" or "practice".
    QString page;
    /// The id of the lesson that was open last.
    QString lesson;

    bool operator==(const ResumePlace&) const = default;
};

/// All that is remembered of a student. Each map is keyed by a stable id.
struct Progress {
    ResumePlace resume;
    QMap<QString, LessonProgress> lessons;
    QMap<QString, TopicProgress> topics;
    QMap<QString, MisconceptionProgress> misconceptions;

    bool operator==(const Progress&) const = default;
};

enum class ProgressFault : std::uint8_t { None, Damaged, Newer };

struct ProgressReading {
    /// Empty if there is a fault.
    Progress progress;
    ProgressFault fault = ProgressFault::None;
};

/// Reads this version and every earlier one.
ProgressReading readProgress(const QByteArray& bytes);
QByteArray writeProgress(const Progress& progress);

} // namespace fragstack
