#pragma once

#include "app/progress/progress.h"

#include <QFile>
#include <QObject>
#include <QStringList>

#include <functional>

namespace fragstack {

/// The progress file. Every change is saved at once: under a lock, the file is read again, changed
/// and replaced in one step, so that two running copies add to each other's progress. A change that
/// cannot be saved is kept, and goes in with the next one.
class ProgressStore : public QObject {
    Q_OBJECT

public:
    /// progress-2.json in the app's data folder. Until it exists, the first release's progress.json
    /// beside it is read; that file is never changed, since older copies still use it.
    static QString defaultPath();

    explicit ProgressStore(QString path = defaultPath(), QObject* parent = nullptr);

    const Progress& progress() const { return m_progress; }
    LessonProgress lesson(const QString& id) const { return m_progress.lessons.value(id); }

    /// Also makes it the lesson to resume.
    void visitStep(const QString& lessonId, const QString& stepId);
    void completeStep(const QString& lessonId, const QString& stepId);
    /// Call it when a lesson opens: a teacher's may have steps that are still named by position.
    void learnSteps(const QString& lessonId, const QStringList& stepIds);
    void finishLesson(const QString& lessonId);
    void visitPage(const QString& page);

    /// `avoided` holds the misconceptions that the question left room for, and counts only if the
    /// answer is right. `slipped` is the one that a wrong answer showed, or empty.
    void recordAnswer(const QString& topicId, bool right, const QStringList& avoided,
                      const QString& slipped);
    /// A slip outside Practice, such as in a lesson's prediction.
    void recordSlip(const QString& misconceptionId);

    void resetLessons();
    void resetPractice();
    /// Takes in what another copy has saved.
    void reload();

    /// What went wrong with the file, as plain text in the current language. Empty if nothing did.
    QString problem() const;
    void dismissProblem();

Q_SIGNALS:
    void changed();
    void problemChanged();

private:
    using Change = std::function<void(Progress&)>;

    void apply(Change change);
    /// Returns the system's reason if the file cannot be read or saved.
    QString synchronize();
    QString readFile(Progress& progress);
    QString readEarlierFile(Progress& progress);
    QString earlierPath() const;
    static QString failureOf(const QFile& file);

    QString m_path;
    Progress m_progress;
    std::vector<Change> m_unsaved;
    QString m_failure;
    ProgressFault m_fault = ProgressFault::None;
    QString m_keptAs;
};

} // namespace fragstack
