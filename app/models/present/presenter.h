#pragma once

#include "app/models/lessons/course_model.h"
#include "app/models/present/beats.h"

namespace fragstack {

/// Presenter mode: a run of slides that one key goes through. It works on copies, so nothing that
/// happens on the wall changes the workbench or a student's progress.
class Presenter : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(fragstack::Session* session READ session CONSTANT)
    Q_PROPERTY(fragstack::RowModel* givens READ givens CONSTANT)
    Q_PROPERTY(fragstack::RowModel* choices READ choices CONSTANT)
    Q_PROPERTY(Phase phase READ phase NOTIFY changed)
    Q_PROPERTY(int index MEMBER m_index NOTIFY changed)
    Q_PROPERTY(int count MEMBER m_count NOTIFY changed)
    /// How much of this slide has been shown, from 0 to 1.
    Q_PROPERTY(double progress READ progress NOTIFY changed)
    Q_PROPERTY(bool atEnd READ atEnd NOTIFY changed)
    /// Plain text.
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(QString answer READ answer NOTIFY changed)
    /// Rich text.
    Q_PROPERTY(QString words READ words NOTIFY changed)
    Q_PROPERTY(int diagram READ diagram NOTIFY changed)
    /// Whether the whole history may be shown.
    Q_PROPERTY(bool sumsUp READ sumsUp NOTIFY changed)
    Q_PROPERTY(bool hidesResults READ hidesResults WRITE setHidesResults NOTIFY changed)
    Q_PROPERTY(bool blank MEMBER m_blank NOTIFY blankChanged)

public:
    enum Phase {
        Intro = Beat::Intro,
        Trace = Beat::Trace,
        Question = Beat::Question,
        Answer = Beat::Answer,
    };
    Q_ENUM(Phase)

    Presenter(App& app, CourseModel& course);
    static Presenter* create(QQmlEngine* engine, QJSEngine*);

    Session* session() { return &m_session; }
    RowModel* givens() { return &m_givens; }
    RowModel* choices() { return &m_choices; }
    Phase phase() const { return static_cast<Phase>(beat().phase); }
    double progress() const { return (m_beat + 1.0) / static_cast<double>(m_beats.size()); }
    bool atEnd() const;
    QString title() const { return m_slide.title; }
    QString answer() const { return phase() == Answer ? m_slide.answer : QString(); }
    QString words() const;
    int diagram() const { return m_slide.diagram; }
    bool sumsUp() const { return phase() == Answer && beat().step == m_session.lastStep(); }
    bool hidesResults() const { return m_hidesResults; }
    void setHidesResults(bool hide);

    /// Presents the built-in lecture from its beginning.
    Q_INVOKABLE void giveLecture();
    /// Each of these first lifts a blank screen, and does no more.
    Q_INVOKABLE void next();
    Q_INVOKABLE void back();
    /// Forwards for 1, and backwards for −1.
    Q_INVOKABLE void skipDraw(int direction);
    Q_INVOKABLE void skipExample(int direction);
    Q_INVOKABLE void goToExample(int index);
    /// Shows this beat again as the slide has it.
    Q_INVOKABLE void dropChanges();

Q_SIGNALS:
    void changed();
    void blankChanged();
    /// Comes before the wall shows another beat.
    void leaving();

private:
    /// What the window showed when presenting began.
    struct Origin {
        App::Page page = App::Workbench;
        std::shared_ptr<const Analysis> workbench;
        int step = 0;
        std::shared_ptr<const LessonFolder> lesson;
        int lessonStep = 0;

        bool operator==(const Origin&) const = default;
    };

    const Beat& beat() const { return m_beats[m_beat]; }
    int lastBeat() const { return static_cast<int>(m_beats.size()) - 1; }
    bool masks() const;
    Origin origin() const;
    void followApp();
    void presentLesson(std::shared_ptr<const LessonFolder> folder, int index);
    void presentWorkbench();
    void presentGallery(int index, std::optional<Slide> first = {});
    void makeSlide(int index);
    void show(int beat, bool revealed);
    void changeWording();
    bool liftsBlank();

    App& m_app;
    CourseModel& m_course;
    Session m_session;
    std::optional<Origin> m_origin;
    std::function<Slide(int)> m_slideAt;
    int m_count = 0;
    int m_index = 0;
    Slide m_slide;
    std::vector<Beat> m_beats{Beat{}};
    int m_beat = 0;
    /// The session's scene as it was loaded, which tells whether it has been changed since.
    std::shared_ptr<const Scene> m_loaded;
    bool m_loadedBeforeAnswer = false;
    bool m_hidesResults = false;
    bool m_blank = false;
    RowModel m_givens{GivenRow::staticMetaObject};
    RowModel m_choices{LessonChoiceRow::staticMetaObject};
};

} // namespace fragstack
