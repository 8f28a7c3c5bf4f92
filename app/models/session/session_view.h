#pragma once

#include "app/models/session/session.h"

#include <QPointer>

namespace fragstack {

/// The model of one panel. QML makes it and gives it a session; it keeps itself up to date.
/// Derive from it by its qualified name, or qmllint does not find the base.
class SessionView : public QObject {
    Q_OBJECT
    QML_ANONYMOUS
    Q_PROPERTY(fragstack::Session* session READ session WRITE setSession NOTIFY sessionChanged)

public:
    using QObject::QObject;

    Session* session() const { return m_session; }
    void setSession(Session* session);

Q_SIGNALS:
    void sessionChanged();
    /// Follows every refresh.
    void changed();

protected:
    /// Called only while there is a session.
    virtual void refresh() = 0;
    void update();
    const Analysis& analysis() const { return *m_session->analysis(); }
    const Scene& scene() const { return m_session->scene(); }

private:
    QPointer<Session> m_session;
};

} // namespace fragstack
