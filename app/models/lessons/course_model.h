#pragma once

#include "app/models/lessons/lesson_player.h"
#include "app/models/shell/app.h"
#include "app/progress/progress_store.h"

class QJSEngine;
class QQmlEngine;

namespace fragstack {

struct CourseRow {
    Q_GADGET
    Q_PROPERTY(QString title MEMBER title)
    Q_PROPERTY(QString summary MEMBER summary)
    Q_PROPERTY(int steps MEMBER steps)
    Q_PROPERTY(int stepsDone MEMBER stepsDone)
    Q_PROPERTY(bool finished MEMBER finished)
    Q_PROPERTY(QVariant picture MEMBER picture)

public:
    QString title, summary;
    int steps = 0;
    int stepsDone = 0;
    bool finished = false;
    QVariant picture;
};

/// The course and the student's place in it. It also greets a first start, and resumes a later one.
class CourseModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(fragstack::RowModel* rows READ rows CONSTANT)
    /// Null until a lesson has been opened.
    Q_PROPERTY(fragstack::LessonPlayer* player READ player NOTIFY playerChanged)
    Q_PROPERTY(bool playing MEMBER m_playing NOTIFY changed)
    /// The open lesson's position in the course; −1 for a teacher's.
    Q_PROPERTY(int current MEMBER m_current NOTIFY changed)
    /// The lesson to go on with; −1 once all are finished.
    Q_PROPERTY(int suggested MEMBER m_suggested NOTIFY changed)
    Q_PROPERTY(int finished MEMBER m_finished NOTIFY changed)
    Q_PROPERTY(bool started MEMBER m_started NOTIFY changed)
    Q_PROPERTY(bool welcoming MEMBER m_welcoming NOTIFY changed)

public:
    explicit CourseModel(App& app);
    static CourseModel* create(QQmlEngine* engine, QJSEngine*);

    RowModel* rows() { return &m_rows; }
    LessonPlayer* player() const { return m_player.get(); }
    /// Null while the overview is shown.
    const LessonPlayer* playingNow() const { return m_playing ? player() : nullptr; }
    /// Opens the lesson that App was asked for, if it still waits.
    void takeRequest();

    Q_INVOKABLE void open(int index);
    Q_INVOKABLE void showOverview();
    Q_INVOKABLE void endWelcome();
    Q_INVOKABLE void resetProgress();

Q_SIGNALS:
    void changed();
    void playerChanged();

private:
    void start();
    void openFolder(const QString& path);
    void play(std::shared_ptr<const LessonFolder> folder, const QString& key, int index);
    void notePage();
    void reportProblem();
    void paintPictures();
    void refresh();

    App& m_app;
    ProgressStore m_progress;
    std::unique_ptr<LessonPlayer> m_player;
    RowModel m_rows{CourseRow::staticMetaObject};
    QList<QImage> m_pictures;
    BackgroundJob m_painting;
    bool m_playing = false;
    bool m_started = false;
    bool m_welcoming = false;
    int m_current = -1;
    int m_suggested = 0;
    int m_finished = 0;
};

} // namespace fragstack
