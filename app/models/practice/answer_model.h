#pragma once

#include "app/models/session/row_model.h"
#include "app/quiz/answers.h"
#include "app/quiz/prompt.h"

namespace fragstack {

/// One field, list or fragment of the answer.
struct AnswerPart {
    Q_GADGET
    Q_PROPERTY(QString label MEMBER label)
    Q_PROPERTY(QString typed MEMBER typed)
    Q_PROPERTY(QStringList options MEMBER options)
    Q_PROPERTY(int pick MEMBER pick)
    Q_PROPERTY(QColor swatch MEMBER swatch)
    Q_PROPERTY(QString detail MEMBER detail)
    Q_PROPERTY(int verdict MEMBER verdict)

public:
    QString label;
    QString typed;
    QStringList options;
    int pick = -1;
    /// A fragment's own colour; transparent where the question has no colours.
    QColor swatch = Qt::transparent;
    /// In an order, the fragment's numbers. Beside a wrong part, what is right.
    QString detail;
    int verdict = Look::None;
};

/// The student's answer as it is being made, and its grading once it is committed. Until then,
/// nothing here depends on the solution.
class AnswerModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("A PracticeModel owns it.")
    Q_PROPERTY(Form form READ form NOTIFY changed)
    Q_PROPERTY(fragstack::RowModel* parts READ parts CONSTANT)
    /// Of the fields.
    Q_PROPERTY(int columns READ columns NOTIFY changed)
    Q_PROPERTY(QString format READ format NOTIFY changed)
    Q_PROPERTY(bool asksColor READ asksColor NOTIFY changed)
    /// Colours are typed from 0 to 255.
    Q_PROPERTY(bool inBytes READ inBytes WRITE setInBytes NOTIFY changed)
    /// Why the answer could not be checked.
    Q_PROPERTY(QString complaint READ complaint NOTIFY changed)
    Q_PROPERTY(bool committed READ committed NOTIFY changed)
    /// Passed or Failed, or None if the student asked for the answer or has not committed.
    Q_PROPERTY(int verdict READ verdict NOTIFY changed)
    Q_PROPERTY(QString headline READ headline NOTIFY changed)
    Q_PROPERTY(QString feedback READ feedback NOTIFY changed)
    // Each is transparent while there is nothing to show.
    Q_PROPERTY(QColor givenColor READ givenColor NOTIFY changed)
    Q_PROPERTY(QColor rightColor READ rightColor NOTIFY changed)

public:
    enum Form { Fields, Fates, Order, Lists };
    Q_ENUM(Form)

    void ask(quiz::Question question);
    /// Makes every text again, and keeps what the student has entered.
    void setWording(const Wording& wording);

    const quiz::Question& question() const { return m_question; }
    /// Absent until the student commits. If they asked for the answer, it is the solution's.
    const std::optional<quiz::Grading>& grading() const { return m_grading; }

    Form form() const;
    RowModel* parts() { return &m_parts; }
    int columns() const;
    QString format() const { return quiz::answerFormat(m_question, m_wording.scale); }
    bool asksColor() const { return m_question.kind == quiz::Kind::FinalColor; }
    bool inBytes() const { return m_wording.scale == ColorScale::Byte; }
    void setInBytes(bool bytes);
    QString complaint() const;
    bool committed() const { return m_grading.has_value(); }
    int verdict() const;
    QString headline() const;
    QString feedback() const;
    QColor givenColor() const;
    QColor rightColor() const;

    Q_INVOKABLE void type(int part, const QString& text);
    Q_INVOKABLE void pick(int part, int option);
    Q_INVOKABLE void move(int from, int to);
    /// Commits the answer, unless a part is missing or unreadable.
    Q_INVOKABLE void check();
    Q_INVOKABLE void giveUp();

Q_SIGNALS:
    void changed();
    void graded();
    /// The part that kept the answer from being checked, or that has just been moved.
    void wantsFocus(int part);

private:
    /// −1 if every part can be read.
    int firstUnusablePart() const;
    quiz::Answer answer() const;
    AnswerPart part(int index) const;
    void refresh();

    quiz::Question m_question;
    Wording m_wording;
    QStringList m_typed;
    std::vector<int> m_picks;
    std::optional<quiz::Grading> m_grading;
    bool m_gaveUp = false;
    bool m_complains = false;
    RowModel m_parts{AnswerPart::staticMetaObject};
};

} // namespace fragstack
