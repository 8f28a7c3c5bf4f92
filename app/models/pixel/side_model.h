#pragma once

#include "app/models/session/row_model.h"
#include "app/models/session/session_view.h"

namespace fragstack {

/// Places run from 0 at the axis's near end to 1 at its far end.
struct Pane {
    Q_GADGET
    Q_PROPERTY(int draw MEMBER draw)
    Q_PROPERTY(QString name MEMBER name)
    Q_PROPERTY(double place MEMBER place)
    Q_PROPERTY(QString depthText MEMBER depthText)
    Q_PROPERTY(QColor tint MEMBER tint)
    Q_PROPERTY(int verdict MEMBER verdict)
    Q_PROPERTY(bool movable MEMBER movable)
    Q_PROPERTY(int labelRow MEMBER labelRow)

public:
    int draw = 0;
    QString name;
    double place = 0;
    QString depthText;
    QColor tint;
    int verdict = Look::Waiting;
    bool movable = false;
    /// Close neighbours put their names at different heights.
    int labelRow = 0;
};

/// The followed pixel from the side: each fragment is a pane at its depth.
class SideModel : public fragstack::SessionView {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::RowModel* panes READ panes CONSTANT)
    Q_PROPERTY(QStringList ticks MEMBER m_ticks NOTIFY changed)
    Q_PROPERTY(bool anyMovable MEMBER m_anyMovable NOTIFY changed)
    Q_PROPERTY(int labelRows MEMBER m_labelRows NOTIFY changed)
    /// Empty without a depth buffer.
    Q_PROPERTY(QString storedLabel MEMBER m_storedLabel NOTIFY changed)
    Q_PROPERTY(double storedPlace MEMBER m_storedPlace NOTIFY changed)
    Q_PROPERTY(QString failLabel MEMBER m_failLabel NOTIFY changed)
    Q_PROPERTY(bool failsNearer MEMBER m_failsNearer NOTIFY changed)
    Q_PROPERTY(bool failsFarther MEMBER m_failsFarther NOTIFY changed)

public:
    RowModel* panes() { return &m_panes; }

    /// Moves a draw so that its pane stands at this place, to the nearest hundredth of depth.
    Q_INVOKABLE void moveTo(int draw, double place);

private:
    void refresh() override;
    void fitAxis(const QList<Pane>& panes);
    double placeOf(double depth) const;

    RowModel m_panes{Pane::staticMetaObject};
    double m_nearest = 0;
    double m_farthest = 1;
    QStringList m_ticks;
    bool m_anyMovable = false;
    int m_labelRows = 1;
    QString m_storedLabel;
    double m_storedPlace = 1;
    QString m_failLabel;
    bool m_failsNearer = false;
    bool m_failsFarther = false;
};

} // namespace fragstack
