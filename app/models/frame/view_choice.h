#pragma once

#include "app/models/session/look.h"
#include "app/models/session/row_model.h"
#include "app/models/session/session.h"

#include <QPointer>

namespace fragstack {

struct ViewRow {
    Q_GADGET
    Q_PROPERTY(int view MEMBER view)
    Q_PROPERTY(QString name MEMBER name)
    Q_PROPERTY(QString title MEMBER title)
    Q_PROPERTY(bool shown MEMBER shown)
    Q_PROPERTY(bool runsGpu MEMBER runsGpu)

public:
    int view = View::Color;
    /// The same in every language.
    QString name;
    QString title;
    bool shown = false;
    /// Exactly one of the shown views runs the frame's job.
    bool runsGpu = false;
};

struct LegendRow {
    Q_GADGET
    Q_PROPERTY(QString hatch MEMBER hatch)
    Q_PROPERTY(QString label MEMBER label)

public:
    /// An image's address.
    QString hatch;
    QString label;
};

/// Which of a session's views a frame panel shows, and what picking one does.
class ViewChoice : public QObject {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::Session* session READ session WRITE setSession NOTIFY changed)
    /// Whether there is room for views side by side.
    Q_PROPERTY(bool several MEMBER m_several NOTIFY arranged)
    /// Shows the colour and its differences from another frame, whatever is picked.
    Q_PROPERTY(bool compares MEMBER m_compares NOTIFY arranged)
    Q_PROPERTY(fragstack::RowModel* shown READ shown CONSTANT)
    Q_PROPERTY(fragstack::RowModel* options READ options CONSTANT)
    /// What the strokes of the shown views mean.
    Q_PROPERTY(fragstack::RowModel* legend READ legend CONSTANT)
    /// The options again, for a drop-down list, and the first shown one among them.
    Q_PROPERTY(QStringList titles MEMBER m_titles NOTIFY changed)
    Q_PROPERTY(int current MEMBER m_current NOTIFY changed)

public:
    explicit ViewChoice(QObject* parent = nullptr);

    Session* session() const { return m_session; }
    void setSession(Session* session);
    RowModel* shown() { return &m_shown; }
    RowModel* options() { return &m_options; }
    RowModel* legend() { return &m_legend; }
    const QList<View::Kind>& views() const { return m_views; }

    /// Shows the option alone; or, with room for several, adds it or takes it away.
    Q_INVOKABLE void pick(int option);
    /// The brush needs the buffer that it paints in sight.
    Q_INVOKABLE void showStencil();

Q_SIGNALS:
    void arranged();
    void changed();

private:
    void refresh();

    QPointer<Session> m_session;
    bool m_several = false;
    bool m_compares = false;
    QList<View::Kind> m_views{View::Color};
    RowModel m_shown{ViewRow::staticMetaObject};
    RowModel m_options{ViewRow::staticMetaObject};
    RowModel m_legend{LegendRow::staticMetaObject};
    QStringList m_titles;
    int m_current = 0;
};

} // namespace fragstack
