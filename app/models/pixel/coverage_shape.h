#pragma once

#include "app/models/session/session.h"

#include <QPointer>
#include <QQuickPaintedItem>

namespace fragstack {

/// The current draw's triangles: over the whole target with the followed pixel marked, or, if
/// `enlarged`, within that one pixel.
class CoverageShape : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(fragstack::Session* session READ session WRITE setSession NOTIFY changed)
    Q_PROPERTY(bool enlarged MEMBER m_enlarged NOTIFY changed)
    Q_PROPERTY(QColor ink MEMBER m_ink NOTIFY changed)

public:
    explicit CoverageShape(QQuickItem* parent = nullptr);

    Session* session() const { return m_session; }
    void setSession(Session* session);
    void paint(QPainter* painter) override;

Q_SIGNALS:
    void changed();

private:
    QPointer<Session> m_session;
    bool m_enlarged = false;
    QColor m_ink;
};

} // namespace fragstack
