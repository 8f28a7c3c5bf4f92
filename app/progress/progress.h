#pragma once

#include <QMap>
#include <QString>

#include <set>

namespace fragstack {

inline constexpr int kProgressVersion = 1;

struct LessonProgress {
    /// Steps are counted from 0.
    int currentStep = 0;
    std::set<int> stepsDone;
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

ProgressReading readProgress(const QByteArray& bytes);
QByteArray writeProgress(const Progress& progress);

} // namespace fragstack
