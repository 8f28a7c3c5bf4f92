#pragma once

#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"

namespace fragstack {

struct FragmentRow {
    Q_GADGET
    Q_PROPERTY(QString name MEMBER name)
    Q_PROPERTY(QString summary MEMBER summary)
    Q_PROPERTY(QColor swatch MEMBER swatch)
    Q_PROPERTY(QString status MEMBER status)
    Q_PROPERTY(int verdict MEMBER verdict)

public:
    QString name, summary;
    QColor swatch;
    QString status;
    int verdict = Look::Waiting;
};

/// The draws in submission order, and the edits of that list.
class FragmentModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::RowModel* rows READ rows CONSTANT)
    Q_PROPERTY(QStringList sortOptions READ sortOptions NOTIFY changed)

public:
    RowModel* rows() { return &m_rows; }
    QStringList sortOptions() const;

    Q_INVOKABLE void add();
    Q_INVOKABLE void addTriangle();
    Q_INVOKABLE void duplicate(int draw);
    Q_INVOKABLE void remove(int draw);
    /// As the scene has it, which may be empty.
    Q_INVOKABLE QString nameOf(int draw) const;
    Q_INVOKABLE void rename(int draw, const QString& name);
    Q_INVOKABLE void move(int from, int to);
    /// By one of the sortOptions.
    Q_INVOKABLE void sort(int option);
    Q_INVOKABLE void shuffle();

private:
    void refresh() override;
    bool exists(int draw) const { return draw >= 0 && draw < scene().drawCount(); }
    /// Makes a change that returns the draw to select, and shows where the new order leads.
    void rearrange(const std::function<int(Scene&)>& change);

    RowModel m_rows{FragmentRow::staticMetaObject};
};

} // namespace fragstack
