#pragma once

#include "app/models/session/row_model.h"
#include "app/quiz/prompt.h"

#include <QRect>

namespace fragstack {

struct PromptRow {
    Q_GADGET
    Q_PROPERTY(QString text MEMBER text)
    Q_PROPERTY(int columns MEMBER columns)
    Q_PROPERTY(QVariantList cells MEMBER cells)

public:
    QString text;
    int columns = 0;
    /// Row by row, each a map of text, role, hasSwatch and swatch.
    QVariantList cells;
};

/// Where one of a grid's draws lies.
struct FootprintRow {
    Q_GADGET
    Q_PROPERTY(QString name MEMBER name)
    Q_PROPERTY(QRect area MEMBER area)

public:
    QString name;
    QRect area;
};

/// What a question gives and asks. It never holds the answer.
class PromptModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("A PracticeModel owns it.")
    Q_PROPERTY(fragstack::RowModel* given READ given CONSTANT)
    /// One row.
    Q_PROPERTY(fragstack::RowModel* task READ task CONSTANT)
    Q_PROPERTY(fragstack::RowModel* footprints READ footprints CONSTANT)
    Q_PROPERTY(QSize gridSize MEMBER m_gridSize NOTIFY changed)
    /// The sentence on names and defaults, which is the same for every question.
    Q_PROPERTY(QString smallPrint MEMBER m_smallPrint NOTIFY changed)

public:
    RowModel* given() { return &m_given; }
    RowModel* task() { return &m_task; }
    RowModel* footprints() { return &m_footprints; }

    void show(const quiz::Question& question, const Wording& wording);

Q_SIGNALS:
    void changed();

private:
    RowModel m_given{PromptRow::staticMetaObject};
    RowModel m_task{PromptRow::staticMetaObject};
    RowModel m_footprints{FootprintRow::staticMetaObject};
    QSize m_gridSize{1, 1};
    QString m_smallPrint;
};

} // namespace fragstack
