#include "app/models/session/session_view.h"

namespace fragstack {

void SessionView::setSession(Session* session) {
    if (m_session)
        m_session->disconnect(this);
    m_session = session;
    if (m_session)
        connect(m_session, &Session::changed, this, &SessionView::update);
    Q_EMIT sessionChanged();
    update();
}

void SessionView::update() {
    if (!m_session)
        return;
    refresh();
    Q_EMIT changed();
}

} // namespace fragstack
