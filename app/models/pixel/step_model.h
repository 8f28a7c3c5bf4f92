#pragma once

#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"

namespace fragstack {

/// The step card. While the session is masked, no answer reaches the view at all.
class StepModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QString headline READ headline NOTIFY changed)
    Q_PROPERTY(QString note READ note NOTIFY changed)
    Q_PROPERTY(int figure READ figure NOTIFY changed)
    Q_PROPERTY(int columns MEMBER m_columns NOTIFY changed)
    /// The table runs from source and destination to a result that is shown.
    Q_PROPERTY(bool showsBlend MEMBER m_showsBlend NOTIFY changed)
    Q_PROPERTY(bool showsColors MEMBER m_showsColors NOTIFY changed)
    Q_PROPERTY(fragstack::RowModel* formula READ formula CONSTANT)
    Q_PROPERTY(fragstack::RowModel* cells READ cells CONSTANT)
    Q_PROPERTY(fragstack::RowModel* branches READ branches CONSTANT)
    /// One row or none.
    Q_PROPERTY(fragstack::RowModel* ruler READ ruler CONSTANT)

public:
    QString headline() const { return m_shown.headline; }
    QString note() const { return m_shown.note; }
    int figure() const { return m_shown.figure; }
    RowModel* formula() { return &m_formula; }
    RowModel* cells() { return &m_cells; }
    RowModel* branches() { return &m_branches; }
    RowModel* ruler() { return &m_ruler; }

private:
    void refresh() override;

    Explanation m_shown;
    int m_columns = 1;
    bool m_showsBlend = false;
    bool m_showsColors = false;
    RowModel m_formula{Cell::staticMetaObject};
    RowModel m_cells{Cell::staticMetaObject};
    RowModel m_branches{Branch::staticMetaObject};
    RowModel m_ruler{Ruler::staticMetaObject};
};

/// The stage strip, and where the current step stands among all.
class StripModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::RowModel* stages READ stages CONSTANT)
    Q_PROPERTY(QString position MEMBER m_position NOTIFY changed)
    /// Among the session's stops. QML would work that list out again for each of its elements.
    Q_PROPERTY(int place MEMBER m_place NOTIFY changed)
    Q_PROPERTY(int lastPlace MEMBER m_lastPlace NOTIFY changed)
    /// The fragment on its way, its colour, and the stage that it has come to or was rejected at.
    /// Both numbers are −1 outside a fragment's steps.
    Q_PROPERTY(int fragment MEMBER m_fragment NOTIFY changed)
    Q_PROPERTY(QColor tint MEMBER m_tint NOTIFY changed)
    Q_PROPERTY(int stage MEMBER m_stage NOTIFY changed)

public:
    RowModel* stages() { return &m_stages; }
    Q_INVOKABLE int stepAt(int place) const { return session()->stops().value(place, 0); }

private:
    void refresh() override;

    RowModel m_stages{Stage::staticMetaObject};
    QString m_position;
    int m_place = 0;
    int m_lastPlace = 0;
    int m_fragment = -1;
    QColor m_tint;
    int m_stage = -1;
};

} // namespace fragstack
