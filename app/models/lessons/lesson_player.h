#pragma once

#include "app/course/lesson_folder.h"
#include "app/models/lessons/givens.h"
#include "app/models/session/background_job.h"
#include "app/models/session/row_model.h"
#include "app/models/session/session.h"

#include <QImage>

namespace fragstack {

class App;
class ProgressStore;

struct LessonStepRow {
    Q_GADGET
    Q_PROPERTY(QString title MEMBER title)
    Q_PROPERTY(bool done MEMBER done)

public:
    QString title;
    bool done = false;
};

struct LessonChoiceRow {
    Q_GADGET
    Q_PROPERTY(QString label MEMBER label)
    Q_PROPERTY(int verdict MEMBER verdict)

public:
    QString label;
    /// Once answered: Look.Passed for the right choice, and Look.Failed for a wrong pick.
    int verdict = Look::Waiting;
};

/// Plays one lesson. Texts are rich text from app/course/markdown.h, except where they say plain.
/// Until a prediction is answered, neither the session nor any property holds its answer.
class LessonPlayer : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("CourseModel owns it.")
    Q_PROPERTY(fragstack::Session* session READ session CONSTANT)
    Q_PROPERTY(fragstack::RowModel* steps READ steps CONSTANT)
    Q_PROPERTY(fragstack::RowModel* choices READ choices CONSTANT)
    Q_PROPERTY(fragstack::RowModel* givens READ givens CONSTANT)
    Q_PROPERTY(int index MEMBER m_index NOTIFY changed)
    /// Past the last step, where the lesson sums up.
    Q_PROPERTY(bool atEnd MEMBER m_atEnd NOTIFY changed)
    Q_PROPERTY(int stepsLeft MEMBER m_stepsLeft NOTIFY changed)

    // Plain text.
    Q_PROPERTY(QString title MEMBER m_title NOTIFY changed)
    Q_PROPERTY(QString stepTitle MEMBER m_stepTitle NOTIFY changed)
    Q_PROPERTY(QString languageNote MEMBER m_languageNote NOTIFY changed)
    Q_PROPERTY(QString headline MEMBER m_headline NOTIFY changed)
    Q_PROPERTY(QString slip MEMBER m_slip NOTIFY changed)
    Q_PROPERTY(QString quizResult MEMBER m_quizResult NOTIFY changed)
    Q_PROPERTY(QStringList fields MEMBER m_fields NOTIFY changed)

    Q_PROPERTY(QString text MEMBER m_text NOTIFY changed)
    Q_PROPERTY(QString hints MEMBER m_hints NOTIFY changed)
    Q_PROPERTY(QString explanation MEMBER m_explanation NOTIFY changed)
    Q_PROPERTY(bool hasHint MEMBER m_hasHint NOTIFY changed)
    Q_PROPERTY(bool inQuiz MEMBER m_inQuiz NOTIFY changed)
    Q_PROPERTY(bool hasGoal MEMBER m_hasGoal NOTIFY changed)
    /// The scene holds edits from an earlier visit, which cannot be undone one by one.
    Q_PROPERTY(bool hasOldEdits MEMBER m_hasOldEdits NOTIFY changed)
    /// Look.Waiting until the task is done, then Passed or Failed. Look.Off if there is none.
    Q_PROPERTY(int verdict MEMBER m_verdict NOTIFY changed)
    /// Empty unless the goal is a whole picture.
    Q_PROPERTY(QVariant goalPicture MEMBER m_goalPicture NOTIFY changed)
    Q_PROPERTY(double goalAspect MEMBER m_goalAspect NOTIFY changed)

    /// A bit for each Panel that the step shows.
    Q_PROPERTY(int panels MEMBER m_panels NOTIFY changed)
    /// Ids from core/scene/setting_table.h.
    Q_PROPERTY(QStringList settings MEMBER m_settings NOTIFY changed)
    Q_PROPERTY(bool showsFrame MEMBER m_showsFrame NOTIFY changed)
    Q_PROPERTY(DiagramPart diagram MEMBER m_diagram NOTIFY changed)

public:
    enum DiagramPart { NoDiagram, Stages, Inputs, Buffers };
    Q_ENUM(DiagramPart)
    enum Panel { Fragments = 1, Strip = 2, Card = 4, History = 8, Side = 16, Stepper = 32 };
    Q_ENUM(Panel)

    LessonPlayer(App& app, ProgressStore& progress);

    /// Opens a usable lesson where the student left it. Its progress is kept under `key`.
    void open(std::shared_ptr<const LessonFolder> folder, const QString& key);
    const QString& key() const { return m_key; }
    const std::shared_ptr<const LessonFolder>& folder() const { return m_folder; }
    int index() const { return m_index; }
    /// The next open() starts afresh, even on the same lesson.
    void forget() { m_key.clear(); }

    Session* session() { return &m_session; }
    RowModel* steps() { return &m_steps; }
    RowModel* choices() { return &m_choices; }
    RowModel* givens() { return &m_givens; }

    Q_INVOKABLE void goTo(int index);
    Q_INVOKABLE void next();
    Q_INVOKABLE void back();
    Q_INVOKABLE void goToFirstLeft();
    /// Forgets this step's answer, hints and edits.
    Q_INVOKABLE void startAgain();
    Q_INVOKABLE void showHint();
    Q_INVOKABLE void showSolution();
    Q_INVOKABLE void choose(int choice);
    Q_INVOKABLE void type(int field, const QString& text);
    Q_INVOKABLE QString typed(int field) const;
    /// Commits the typed answer. Returns the first field that holds no number, or −1.
    Q_INVOKABLE int submit();
    Q_INVOKABLE void openInWorkbench();

Q_SIGNALS:
    void changed();
    /// The step is shown afresh.
    void stepOpened();
    /// A hint or a verdict has been added below the text.
    void responded();

private:
    /// What the student has done at one step since the lesson was opened.
    struct Attempt {
        QMap<int, QString> typed;
        Values answer;
        int hints = 0;
        bool done = false;
        bool right = false;
        /// As the student left it, with the names that the scene's file has.
        std::optional<Scene> scene;
    };

    const LessonStep& step() const { return m_folder->lesson.steps[m_index]; }
    const Script& script() const { return m_folder->scriptFor(m_language); }
    Attempt& attempt() { return m_attempts[m_index]; }
    bool hidesDraws() const;
    Scene namedScene(const Scene& scene) const;
    void arrange();
    void showStep();
    void keepToTheStep();
    void checkGoal();
    void commit(const Values& answer);
    void complete(bool right);
    void changeLanguage();

    // In lesson_player_text.cpp.
    void describe();
    void describeLesson();
    void describeVerdict(const Section& section);

    App& m_app;
    ProgressStore& m_progress;
    Session m_session;
    BackgroundJob m_checking;
    std::shared_ptr<const LessonFolder> m_folder;
    QString m_key;
    QStringList m_stepIds;
    QString m_language;
    std::vector<Attempt> m_attempts;
    int m_index = 0;
    bool m_atEnd = false;
    bool m_arranging = false;
    /// The session's analysis and step as last seen, which tell stepping from editing.
    std::pair<std::shared_ptr<const Analysis>, int> m_seen;

    RowModel m_steps{LessonStepRow::staticMetaObject};
    RowModel m_choices{LessonChoiceRow::staticMetaObject};
    RowModel m_givens{GivenRow::staticMetaObject};
    QString m_title, m_stepTitle, m_languageNote, m_headline, m_slip, m_quizResult;
    QString m_text, m_hints, m_explanation;
    QStringList m_fields, m_settings;
    int m_panels = 0;
    QVariant m_goalPicture;
    double m_goalAspect = 0;
    int m_stepsLeft = 0;
    int m_verdict = Look::Off;
    bool m_hasHint = false;
    bool m_inQuiz = false;
    bool m_hasGoal = false;
    bool m_hasOldEdits = false;
    bool m_showsFrame = false;
    DiagramPart m_diagram = NoDiagram;
};

} // namespace fragstack
