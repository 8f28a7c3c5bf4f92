#pragma once

#include "app/models/practice/answer_model.h"
#include "app/models/practice/planner.h"
#include "app/models/practice/prompt_model.h"
#include "app/models/shell/app.h"
#include "app/progress/progress_store.h"

namespace fragstack {

struct TopicRow {
    Q_GADGET
    Q_PROPERTY(QString name MEMBER name)
    Q_PROPERTY(QString score MEMBER score)
    Q_PROPERTY(QString spokenScore MEMBER spokenScore)
    Q_PROPERTY(QVariantList recent MEMBER recent)

public:
    QString name;
    /// "3/5", or empty before the first answer.
    QString score;
    QString spokenScore;
    /// The latest answers, oldest first: true for a right one.
    QVariantList recent;
};

/// The Practice page: which question is asked, and what its answer does to the student's progress.
class PracticeModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    /// The first question is asked once it is set.
    Q_PROPERTY(fragstack::App* app READ app WRITE setApp NOTIFY changed)
    Q_PROPERTY(fragstack::PromptModel* prompt READ prompt CONSTANT)
    Q_PROPERTY(fragstack::AnswerModel* answer READ answer CONSTANT)
    /// The worked trace. Until the student commits, it holds the fragments without their states.
    Q_PROPERTY(fragstack::Session* trace READ trace NOTIFY changed)
    /// The view of `trace` that suits the question.
    Q_PROPERTY(Picture picture READ picture NOTIFY changed)
    Q_PROPERTY(QString reminder READ reminder NOTIFY changed)
    /// A row of `topics`, or a Choice.
    Q_PROPERTY(int topic READ topic WRITE chooseTopic NOTIFY changed)
    /// From 1, or 0 to follow the student's results.
    Q_PROPERTY(int level READ level WRITE chooseLevel NOTIFY changed)
    Q_PROPERTY(fragstack::RowModel* topics READ topics CONSTANT)
    /// The rules behind the slips that the student has not yet put right.
    Q_PROPERTY(QStringList slips READ slips NOTIFY changed)
    Q_PROPERTY(bool hasProgress READ hasProgress NOTIFY changed)
    Q_PROPERTY(QString problem READ problem NOTIFY changed)
    Q_PROPERTY(QString heading READ heading NOTIFY changed)
    Q_PROPERTY(QString subject READ subject NOTIFY changed)
    Q_PROPERTY(QString code READ code NOTIFY changed)
    /// Whether the question comes back to an earlier slip. Naming the slip would answer it.
    Q_PROPERTY(bool returning READ returning NOTIFY changed)
    /// The lesson to revisit after a named slip, from 1; otherwise 0.
    Q_PROPERTY(int lesson READ lesson NOTIFY changed)

public:
    enum Choice { Guided = -2, Mixed = -1 };
    Q_ENUM(Choice)
    enum Picture { NoPicture, SidePicture, FramePicture };
    Q_ENUM(Picture)

    explicit PracticeModel(QObject* parent = nullptr);

    App* app() const { return m_app; }
    void setApp(App* app);
    PromptModel* prompt() { return &m_prompt; }
    AnswerModel* answer() { return &m_answer; }
    Session* trace() const { return m_trace; }
    Picture picture() const;
    QString reminder() const;
    int topic() const;
    void chooseTopic(int topic);
    int level() const { return m_wish.level.value_or(0); }
    void chooseLevel(int level);
    RowModel* topics() { return &m_topics; }
    QStringList slips() const;
    bool hasProgress() const;
    QString problem() const { return m_store.problem(); }
    QString heading() const;
    QString subject() const;
    QString code() const;
    bool returning() const { return m_returning; }
    int lesson() const;

    Q_INVOKABLE void next();
    /// A new question of the same kind, with the same trap.
    Q_INVOKABLE void another();
    /// A question on this entry of `slips`.
    Q_INVOKABLE void practiseSlip(int index);
    /// Returns why the code cannot be used, or nothing if its question is now asked.
    Q_INVOKABLE QString openCode(const QString& text);
    Q_INVOKABLE void openInWorkbench();
    Q_INVOKABLE void openLesson();
    Q_INVOKABLE void resetProgress() { m_store.resetPractice(); }
    Q_INVOKABLE void dismissProblem() { m_store.dismissProblem(); }

Q_SIGNALS:
    void changed();
    void asked();
    void slipNamed();

private:
    void ask(quiz::Code code, bool returning);
    void takeGrading();
    std::optional<Misconception> diagnosed() const;
    void refresh();

    App* m_app = nullptr;
    Session* m_trace = nullptr;
    ProgressStore m_store;
    quiz::Random m_random;
    PracticeWish m_wish;
    bool m_returning = false;
    /// An answer that has been shown cannot count again.
    QSet<QString> m_answeredCodes;
    PromptModel m_prompt;
    AnswerModel m_answer;
    RowModel m_topics{TopicRow::staticMetaObject};
};

} // namespace fragstack
