#include "app/models/shell/spoken.h"

namespace fragstack {

Spoken::Spoken(QObject* button) : QObject(button) {
    connect(this, &Spoken::changed, this, &Spoken::tell);
}

void Spoken::tell() {
    // Most buttons are never on, and so never pay for the look-up.
    if (!m_saidChecked.isValid()) {
        m_saidChecked = QQmlProperty(parent(), "Accessible.checked", qmlContext(parent()));
        m_saidCheckable = QQmlProperty(parent(), "Accessible.checkable", qmlContext(parent()));
        m_saidChecked.connectNotifySignal(this, SLOT(tell()));
        m_saidCheckable.connectNotifySignal(this, SLOT(tell()));
    }
    m_saidCheckable.write(m_checkable || m_checked);
    m_saidChecked.write(m_checked);
}

} // namespace fragstack
